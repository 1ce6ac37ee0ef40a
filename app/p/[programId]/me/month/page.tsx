import type { Metadata } from "next";

export { OwnMonth as default } from "@/ui/resident/own-month";

export const metadata: Metadata = { title: "My month" };
