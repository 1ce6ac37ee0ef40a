import type { Brief } from "./brief";
import type { Period } from "./grid";
import type { Plan } from "./planner";
import { dateRange } from "./shared/dates";
import { capital, counted, listed } from "./shared/words";

/** A brief without its schedules: enough to say it in a line. */
export interface BriefOutline extends Pick<Brief, "base" | "before"> {
  locked: number;
  freed: number;
  near: boolean;
}

export const outlineOf = ({ base, before, locks, freed, near }: Brief): BriefOutline => ({
  base,
  before,
  locked: locks?.cells.length ?? 0,
  freed: freed?.length ?? 0,
  near: near !== undefined,
});

export const keptPeriods = ({ grid }: Plan, before = ""): Period[] => grid.periods.filter(({ from }) => from < before);

/** "July to December" for blocks, "Dec 1 to 24" for dates. Empty for none. */
export function spanWords(periods: readonly Period[]): string {
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last) return "";
  if (first.from === first.to) return dateRange(first.from, last.to);
  return first === last ? first.name : `${first.name} to ${last.name}`;
}

/** "Keeping July to December and 37 locked cells". Empty for a brief that asks nothing. */
export function describeBrief(plan: Plan, { base, before, locked, freed, near }: BriefOutline): string {
  const span = spanWords(keptPeriods(plan, before));
  const kept = [
    span && (freed ? `${span} (but for ${counted(freed, "cell")})` : span),
    locked ? counted(locked, "locked cell") : "",
  ].filter(Boolean);
  const clauses = [
    kept.length ? `keeping ${listed(kept)}` : "",
    near ? `staying close to ${base ? `draft ${base}` : "the schedule"}` : "",
  ];
  return capital(clauses.filter(Boolean).join(", and "));
}
