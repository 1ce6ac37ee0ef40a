import type { Logic } from "@/engine/model/builder";
import type { Label, Literal, Pick } from "@/engine/model/types";
import type { Decisions } from "../shared/parts";
import { overlap, span, type Slot } from "./calendar";
import type { Context } from "./context";
import { isOwnDate, type Resident } from "./residents";

/** The compiler's view of a month: one pick for each resident, own date and shift that runs on it. */
export interface MonthVariables {
  logic: Logic;
  /** The picks of those slots that the resident could have. */
  picks(resident: Resident, slots: readonly Slot[]): Literal[];
  /** One pick, or `logic.no`. */
  pick(resident: Resident, slot: Slot): Literal;
  /** Whether they start one of `shifts` (default: any) on a date, in history or in this month. */
  works(resident: Resident, day: number, shifts?: ReadonlySet<number>): Literal;
  /** Literals that add up to `works`. Shifts that overlap need no gate, which is tighter and cheaper. */
  worksTerms(resident: Resident, day: number, shifts?: ReadonlySet<number>): Literal[];
  about(resident: Resident | undefined, day?: number, shift?: number): Omit<Label, "id">;
}

export function decisionsOf(context: Context): Decisions<MonthVariables> {
  const { calendar, residents, shifts } = context;
  const picks: Pick[] = [];
  // A resident's picks follow the calendar's slots, so one offset finds them all.
  const offsets = residents.map((resident) => {
    const slots = span(resident.first, resident.last).flatMap(calendar.on);
    const offset = picks.length - (slots[0]?.index ?? 0);
    for (const { day, shift } of slots) {
      picks.push({ person: resident.index, period: day - calendar.first, span: 1, choice: shift });
    }
    return offset;
  });
  const oneADay = span(calendar.first, calendar.last).every((day) => allOverlap(calendar.on(day)));
  return {
    cells: oneADay ? "atMostOne" : "any",
    picks,
    entriesOf(pick) {
      const { person, period, choice } = picks[pick]!;
      const date = calendar.date(calendar.first + period);
      return [{ person: residents[person]!.id, period: date, choice: shifts[choice]!.id }];
    },
    variables: (logic) => variablesOf(context, logic, offsets),
  };
}

const allOverlap = (slots: readonly Slot[]): boolean =>
  slots.every((a, i) => slots.every((b, j) => j >= i || overlap(a, b)));

function variablesOf({ calendar }: Context, logic: Logic, offsets: number[]): MonthVariables {
  const pick: MonthVariables["pick"] = (resident, slot) =>
    slot.index >= 0 && isOwnDate(resident, slot.day) ? offsets[resident.index]! + slot.index : logic.no;
  const picks: MonthVariables["picks"] = (resident, slots) => {
    const found: Literal[] = [];
    for (const slot of slots) {
      const literal = pick(resident, slot);
      if (literal !== logic.no) found.push(literal);
    }
    return found;
  };
  const among = (day: number, shifts?: ReadonlySet<number>): Slot[] =>
    shifts ? calendar.on(day).filter((slot) => shifts.has(slot.shift)) : calendar.on(day);

  const known = new Map<ReadonlySet<number> | undefined, Map<number, Literal>>();
  const works: MonthVariables["works"] = (resident, day, shifts) => {
    if (day > resident.last && day >= resident.first) return logic.no;
    if (day < resident.first) {
      const worked = resident.history.some((slot) => slot.day === day && (shifts?.has(slot.shift) ?? true));
      return worked ? logic.yes : logic.no;
    }
    if (!known.has(shifts)) known.set(shifts, new Map());
    const byCell = known.get(shifts)!;
    const cell = day * offsets.length + resident.index;
    if (!byCell.has(cell)) byCell.set(cell, logic.any(picks(resident, among(day, shifts))));
    return byCell.get(cell)!;
  };

  return {
    ...{ logic, pick, picks, works },
    worksTerms(resident, day, shifts) {
      const slots = among(day, shifts);
      return isOwnDate(resident, day) && allOverlap(slots) ? picks(resident, slots) : [works(resident, day, shifts)];
    },
    about: (resident, day, shift) => ({
      person: resident?.index,
      period: day === undefined ? undefined : Math.min(Math.max(day, calendar.first), calendar.last) - calendar.first,
      choice: shift,
    }),
  };
}
