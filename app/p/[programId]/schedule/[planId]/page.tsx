import type { Metadata } from "next";

export { WholeSchedule as default } from "@/ui/resident/whole-schedule";

export const metadata: Metadata = { title: "Published schedule" };
