import { openValid } from "@/plans";
import { listConflicts } from "@/solving/conflicts";
import { cpuClock } from "../lib/measure";
import type { Lists } from "./rsvc";

export interface Timed extends Lists {
  impossible: boolean;
  /** Seconds of CPU, from the parsed file. */
  seconds: number;
  firstConflict?: number;
}

export async function listOurs(problem: unknown, limit: number, cap: number): Promise<Timed> {
  const clock = cpuClock(cap);
  const found: Omit<Timed, "complete" | "impossible" | "seconds"> = { conflicts: [], options: [] };
  const result = await listConflicts(openValid(problem), {
    ...{ ...clock, limit, sentences: false },
    onSet(set) {
      if (set.type === "option") return void found.options.push(set.deny);
      found.firstConflict ??= clock.used();
      found.conflicts.push(set.requests);
    },
  });
  const complete = result.status === "listed" && result.complete;
  return { ...found, complete, impossible: result.status === "impossible", seconds: clock.used() };
}

export const countOf = ({ conflicts, options }: Lists): number => conflicts.length + options.length;

/** Throws unless a baseline's sets are among ours, and all of ours if it finished. */
export function crossCheck(name: string, ours: Lists, theirs: Lists): void {
  const keys = ({ conflicts, options }: Lists): string[] =>
    Object.entries({ conflicts, options }).flatMap(([type, sets]) => sets.map((set) => `${type} ${set.toSorted()}`));
  const own = new Set(keys(ours));
  if (keys(theirs).some((key) => !own.has(key)) || (theirs.complete && countOf(theirs) !== own.size)) {
    throw new Error(`${name}: the baseline's lists differ from ours`);
  }
}
