import { z } from "zod";
import type { Entry } from "../../grid";
import type { Plan } from "../../planner";
import { id } from "../../shared/schema";
import { concernsOnly, type Judge, type Verdict } from "./judge";

export const shiftSchema = z.object({ period: id, choice: id });
export type Shift = z.infer<typeof shiftSchema>;

/** `from` hands `give` to `to` and, in a trade, gets `take` back. People go by their ids in the plan. */
export interface Swap {
  from: string;
  to: string;
  give: Shift;
  take?: Shift | null;
}

const is = (entry: Entry, person: string, shift: Shift): boolean =>
  entry.person === person && entry.period === shift.period && entry.choice === shift.choice;

export const holds = (entries: readonly Entry[], person: string, shift: Shift): boolean =>
  entries.some((entry) => is(entry, person, shift));

/** The schedule after a swap, or null where it makes no sense: a shift has moved on, or its taker is on it already. */
export function applySwap(entries: readonly Entry[], { from, to, give, take }: Swap): Entry[] | null {
  if (!holds(entries, from, give) || holds(entries, to, give)) return null;
  if (take && (!holds(entries, to, take) || holds(entries, from, take))) return null;
  return entries.map((entry) => {
    if (is(entry, from, give)) return { ...entry, person: to };
    return take && is(entry, to, take) ? { ...entry, person: from } : entry;
  });
}

export function judgeSwap(judge: Judge, swap: Swap): Verdict | null {
  const after = applySwap(judge.entries, swap);
  return after && judge.verdict(after);
}

export function isAllowed(judge: Judge, swap: Swap): boolean {
  const after = applySwap(judge.entries, swap);
  return after !== null && judge.allows(after, [swap.to, swap.from]);
}

/** Whether someone is on the plan at all for that shift. It spares a full check. */
export function couldWork({ grid }: Plan, person: string, { period, choice }: Shift): boolean {
  return grid.offers({ person, period }).some((offer) => offer.some((entry) => entry.choice === choice));
}

/** The colleague's shifts, among those still `open` to swapping, that would make a valid trade. Checked as they are read. */
export function* trades(judge: Judge, swap: Omit<Swap, "take">, open: (shift: Shift) => boolean): Generator<Shift> {
  if (!couldWork(judge.plan, swap.to, swap.give)) return;
  for (const { person, period, choice } of judge.entries) {
    const take = { period, choice };
    if (person !== swap.to || !open(take) || !couldWork(judge.plan, swap.from, take)) continue;
    if (isAllowed(judge, { ...swap, take })) yield take;
  }
}

export const REFUSED = "That swap does not fit the program's rules.";

/**
 * Why a swap is refused, in words for one of its two residents. Only a general rule that the reader alone would
 * break is spelled out. Everything else gets one and the same sentence: were ordinary rules explained for a
 * colleague and personal ones not, the silence would tell.
 */
export function refusalFor(plan: Plan, { rules }: Verdict, reader: string): string {
  const general = new Set(plan.rules.filter((rule) => !rule.personal).map(({ id }) => id));
  const own = rules.find((breach) => concernsOnly(breach, reader) && general.has(breach.id));
  return own ? `${REFUSED} ${own.says}.` : REFUSED;
}
