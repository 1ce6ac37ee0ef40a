import type { Metadata } from "next";

export { Swaps as default } from "@/ui/swaps/swaps";

export const metadata: Metadata = { title: "Swaps" };
