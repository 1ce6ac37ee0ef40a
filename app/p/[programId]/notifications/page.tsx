import type { Metadata } from "next";

export { Inbox as default } from "@/ui/notifications/inbox";

export const metadata: Metadata = { title: "Notifications" };
