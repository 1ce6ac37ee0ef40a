import type { Metadata } from "next";

export { OwnRequests as default } from "@/ui/time-off/own-requests";

export const metadata: Metadata = { title: "My requests" };
