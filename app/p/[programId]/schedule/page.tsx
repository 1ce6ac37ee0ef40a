import type { Metadata } from "next";

export { Everyone as default } from "@/ui/resident/everyone";

export const metadata: Metadata = { title: "Everyone" };
