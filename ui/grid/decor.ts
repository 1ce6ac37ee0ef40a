import { differing, outside, type Held } from "@/plans/brief";
import { cellKey, type Cell, type Entry, type Grid, type Mark, type Spot } from "@/plans/grid";
import type { Plan, Report } from "@/plans/planner";
import { byId, groupBy } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";

export type Flag =
  | "asked"
  | "granted"
  | "leave"
  | "off"
  | "wanted-off"
  | "denied"
  | "locked"
  | "commented"
  | "changed"
  | "lit"
  | "breach"
  | "held"
  | "presented";

/** One kind of marking, on some spots. A spot with only a person or only a period marks that heading. */
export interface Decor {
  flag: Flag;
  spots: readonly Spot[];
  says?: string;
}

export interface Decorated {
  flags: string[];
  says: string[];
}

export const PLAIN: Decorated = { flags: [], says: [] };

export const spotKey = ({ person = "", period = "" }: Spot): string => cellKey({ person, period });

export function cellOf(key: string): Cell {
  const [person = "", period = ""] = key.split("\n");
  return { person, period };
}

export function indexDecor(decor: readonly Decor[]): Map<string, Decorated> {
  const index = new Map<string, Decorated>();
  for (const { flag, spots, says } of decor) {
    for (const key of new Set(spots.map(spotKey))) {
      const there = index.get(key) ?? { flags: [], says: [] };
      if (!there.flags.includes(flag)) there.flags.push(flag);
      if (says) there.says.push(says);
      index.set(key, there);
    }
  }
  return index;
}

/** A lock that holds something else than the schedule on screen says what. */
export function lockDecor(grid: Grid, locks: Held, entries: readonly Entry[]): Decor[] {
  if (!locks.cells.length) return [];
  const others = differing(locks.cells, locks.entries, entries);
  const [held, choices] = [groupBy(locks.entries, cellKey), byId(grid.choices)];
  const holds = (cell: Cell): string =>
    listed((held.get(cellKey(cell)) ?? []).map(({ choice }) => choices.get(choice)?.name ?? choice)) || "free";
  return [
    { flag: "locked", spots: outside(locks.cells, others), says: "Locked" },
    ...others.map((cell): Decor => ({ flag: "locked", spots: [cell], says: `Locked as ${holds(cell)}` })),
  ];
}

/** A duty is a conference if it keeps no shift out, or goes by such a name. */
export const markFlag = ({ kind, optional, says }: Mark): Mark["kind"] | "conference" =>
  kind === "duty" && (optional || /conference|didactic|education|teaching|lecture|academic/i.test(says))
    ? "conference"
    : kind;

/** Requests, granted or not, and breaches. */
export function reportDecor(plan: Plan, report: Report | undefined): Decor[] {
  const [denied, written] = [new Set(report?.denied), byId(plan.problem.requests ?? [])];
  const requests = plan.requests.flatMap(({ id, status, says, spots }): Decor[] => {
    if (status === "denied" || denied.has(id)) return [{ flag: "denied", spots, says: `Denied: ${says}` }];
    const { leave, work, shifts } = written.get(id) ?? {};
    const granted = status === "granted";
    const flag = granted ? (leave ? "leave" : "granted") : "asked";
    const timeOff = work || shifts?.length ? [] : spots.filter(({ choice }) => !choice);
    return [
      { flag, spots, says: `${granted ? "Granted" : "Asked for"}: ${says}` },
      { flag: granted ? "off" : "wanted-off", spots: timeOff },
    ];
  });
  return [...requests, ...(report?.broken ?? []).map(({ says, spots }): Decor => ({ flag: "breach", says, spots }))];
}
