import type { Entry } from "../grid";
import type { Year } from "./year";

/** The checker's view of a year: what each person has in each block, whether or not that is allowed. */
export interface Schedule {
  /** By person, then block: the distinct services there. */
  cells: number[][][];
  /** Entries given more than once. */
  repeats: { person: number; block: number; service: number }[];
}

export function viewOf(year: Year, entries: readonly Entry[]): Schedule {
  const cells = year.people.items.map(() => year.calendar.map((): number[] => []));
  const repeats: Schedule["repeats"] = [];
  for (const entry of entries) {
    const person = year.people.indexOf(entry.person);
    const block = year.blocks.indexOf(entry.period);
    const service = year.services.indexOf(entry.choice);
    const cell = cells[person]?.[block];
    if (!cell || service < 0) continue;
    if (cell.includes(service)) repeats.push({ person, block, service });
    else cell.push(service);
  }
  return { cells, repeats };
}

export const isOn = (schedule: Schedule, person: number, block: number, service: number): boolean =>
  schedule.cells[person]![block]!.includes(service);

/** Those of `blocks` in which a person is on one of `services`. */
export const blocksOn = (
  schedule: Schedule,
  person: number,
  blocks: readonly number[],
  services: readonly number[],
): number[] => blocks.filter((block) => schedule.cells[person]![block]!.some((on) => services.includes(on)));
