export { Welcome as default } from "@/ui/accounts/welcome";

export const metadata = { title: "Welcome" };
