import { entryKey, type Entry } from "../grid";
import type { Breach, Plan, Report } from "../planner";
import { entriesAt, place, swapCells } from "./edit";

/** What a change to a schedule would newly break, each as a sentence. */
export interface Effects {
  rules: string[];
  /** Pins, preferences and open requests: a chief may well accept these. */
  softer: string[];
}

export function effectsOf(plan: Plan, after: Report, ...known: Report[]): Effects {
  const old = new Set(known.flatMap((report) => [...report.broken, ...report.missed].map(({ says }) => says)));
  const denied = new Set(known.flatMap((report) => report.denied));
  const pins = new Set(plan.pins.map(({ id }) => id));
  const fresh = (breaches: Breach[]): string[] => breaches.map(({ says }) => says).filter((says) => !old.has(says));
  return {
    rules: fresh(after.broken.filter(({ id }) => !pins.has(id))),
    softer: [
      ...fresh([...after.broken.filter(({ id }) => pins.has(id)), ...after.missed]),
      ...after.denied.filter((id) => !denied.has(id)).map((id) => `It would deny a request: ${plan.says(id)}`),
    ],
  };
}

/** A choice in a period, with the person who has it now unless it is open. */
export interface Slot {
  period: string;
  choice: string;
  person?: string;
}

export interface Candidate extends Effects {
  person: string;
  /** The schedule with them on it, and what they would be given. Both are missing where it cannot be given at all. */
  entries?: Entry[];
  wanted?: Entry[];
}

/** Makes the function that tries one person in a slot. Where a cell holds one choice, the two people trade cells. */
export function candidatesFor(plan: Plan, entries: readonly Entry[], slot: Slot): (person: string) => Candidate {
  const { grid } = plan;
  const holder = slot.person === undefined ? undefined : { person: slot.person, period: slot.period };
  const given = new Set(
    holder &&
      entriesAt(entries, holder)
        .filter(({ choice }) => choice === slot.choice)
        .map(entryKey),
  );
  const without = entries.filter((entry) => !given.has(entryKey(entry)));
  const before = plan.check(entries);
  return (person) => {
    const cell = { person, period: slot.period };
    const has = (some: readonly Entry[]): boolean => entriesAt(some, cell).some(({ choice }) => choice === slot.choice);
    if (has(entries)) return { person, rules: ["Already has it"], softer: [] };
    const wanted = grid.offers(cell).find(has);
    if (!wanted) {
      const away = grid.marks(cell).find(({ kind }) => kind === "away");
      return { person, rules: [away?.says ?? `Does not work this ${plan.words.choice.one}`], softer: [] };
    }
    const tried =
      holder && !grid.several ? swapCells(grid, entries, holder, cell) : place(without, wanted, grid.several);
    return { person, entries: tried, wanted, ...effectsOf(plan, plan.check(tried), before) };
  };
}
