import { toEntry, type Month, type Shift } from "@/plans/month";
import type { Importer } from "../import/types";
import { peopleSheet } from "./people";
import { requestsSheet } from "./requests";

/** "7a", "7am", "07:00" and the like. */
function clockNames(clock: string): string[] {
  const [hour, minutes] = [Number(clock.slice(0, 2)), clock.slice(3, 5)];
  const [short, half] = [String(hour % 12 || 12), hour < 12 ? "a" : "p"];
  const faces = [`${short}:${minutes}`, ...(minutes === "00" ? [short] : [])];
  return [clock.slice(0, 5), `${hour}:${minutes}`, ...faces.flatMap((face) => [face + half, `${face}${half}m`])];
}

function shiftNames({ id, name = id, start, end }: Shift): string[] {
  const ranges = clockNames(start).flatMap((from) => clockNames(end).map((to) => `${from}-${to}`));
  return [...clockNames(start), ...ranges, `${name} shift`];
}

const month: Importer<Month> = {
  kind: "month",
  sheets: [peopleSheet, requestsSheet],
  aliases: ({ problem }, choice) => problem.shifts?.filter(({ id }) => id === choice).flatMap(shiftNames) ?? [],
  settled: ({ problem }) => problem.history?.map(toEntry) ?? [],
};

export const importers: Importer[] = [month];
