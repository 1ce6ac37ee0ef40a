import type { Metadata } from "next";

export { CalendarLinks as default } from "@/ui/resident/calendar-links";

export const metadata: Metadata = { title: "Calendar links" };
