import type { Metadata } from "next";

export { Home as default } from "@/ui/resident/home";

export const metadata: Metadata = { title: "My schedule" };
