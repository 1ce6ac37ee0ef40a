import type { Logic } from "@/engine/model/builder";
import type { Label, Literal, Pick } from "@/engine/model/types";
import type { Decisions } from "../shared/parts";
import { clash, span, type Slot } from "./calendar";
import type { Context } from "./context";
import { isOwnDate, type Resident } from "./residents";

/** The compiler's view of a month: one pick for each resident, own date and shift that runs on it. */
export interface MonthVariables {
  logic: Logic;
  /** The picks of those slots that the resident could have. */
  picks(resident: Resident, slots: readonly Slot[]): Literal[];
  /** One pick, or `logic.no`. */
  pick(resident: Resident, slot: Slot): Literal;
  /** History is still to be decided, because the month before is being solved. Each slot of it is then a pick. */
  openHistory: boolean;
  /** Whether they work a slot of their history: `logic.yes`, unless history is open. */
  had(resident: Resident, slot: Slot): Literal;
  /** `had` for a slot before their first date, and otherwise `pick`. */
  has(resident: Resident, slot: Slot): Literal;
  /** Whether they start one of `shifts` (default: any but standby) on a date, in history or in this month. */
  works(resident: Resident, day: number, shifts?: ReadonlySet<number>): Literal;
  /** Literals that add up to `works`. Shifts that clash need no gate, which is tighter and cheaper. */
  worksTerms(resident: Resident, day: number, shifts?: ReadonlySet<number>): Literal[];
  about(resident: Resident | undefined, day?: number, shift?: number): Omit<Label, "id">;
}

export function decisionsOf(context: Context, openHistory = false): Decisions<MonthVariables> {
  const { calendar, residents, shifts } = context;
  const picks: Pick[] = [];
  // A resident's picks follow the calendar's slots, so one offset finds them all.
  const offsets = residents.map((resident) => {
    const slots = calendar.between(resident.first, resident.last);
    const offset = picks.length - (slots[0]?.index ?? 0);
    for (const { day, shift } of slots) {
      picks.push({ person: resident.index, period: day - calendar.first, span: 1, choice: shift });
    }
    return offset;
  });
  const past = (openHistory ? context.everyone : []).flatMap((resident) =>
    resident.history.map((slot) => ({ resident, slot })),
  );
  const firstPast = picks.length;
  const pastPicks = openHistory ? new Map(context.everyone.map((one) => [one, new Map<Slot, Literal>()])) : undefined;
  for (const { resident, slot } of past) {
    pastPicks!.get(resident)!.set(slot, picks.length);
    picks.push({ person: resident.index, period: slot.day - calendar.first, span: 1, choice: slot.shift });
  }
  const oneADay = span(calendar.first, calendar.last).every((day) => allClash(calendar.on(day)));
  return {
    cells: oneADay ? "atMostOne" : "any",
    picks,
    entriesOf(pick) {
      const { person, period, choice } = picks[pick]!;
      const date = calendar.date(calendar.first + period);
      const resident = pick < firstPast ? residents[person]! : past[pick - firstPast]!.resident;
      return [{ person: resident.id, period: date, choice: shifts[choice]!.id }];
    },
    variables: (logic) => variablesOf(context, logic, offsets, pastPicks),
  };
}

export const allClash = (slots: readonly Slot[]): boolean =>
  slots.every((a, i) => slots.every((b, j) => j >= i || clash(a, b)));

/** Some of one date's shifts. */
interface DateShifts {
  slots: Slot[];
  /** Nobody can work two of them. */
  exclusive: boolean;
  /** By resident, once asked for. */
  works: Literal[];
}

function variablesOf(
  context: Context,
  logic: Logic,
  offsets: number[],
  pastPicks?: Map<Resident, Map<Slot, Literal>>,
): MonthVariables {
  const { calendar } = context;
  const ordinary = context.which(undefined);
  const had: MonthVariables["had"] = (resident, slot) => pastPicks?.get(resident)?.get(slot) ?? logic.yes;
  const pick: MonthVariables["pick"] = (resident, slot) =>
    slot.index >= 0 && isOwnDate(resident, slot.day) ? offsets[resident.index]! + slot.index : logic.no;
  const picks: MonthVariables["picks"] = (resident, slots) => {
    const found = slots.map((slot) => pick(resident, slot));
    return found.includes(logic.no) ? found.filter((literal) => literal !== logic.no) : found;
  };

  // Many rules and patterns ask about the same shifts on the same date, each with its own set of them.
  const bySet = new Map<ReadonlySet<number>, DateShifts[]>();
  const byContent = new Map<string, DateShifts[]>();
  const shiftsOn = (day: number, shifts: ReadonlySet<number>): DateShifts => {
    let dates = bySet.get(shifts);
    if (!dates) {
      const content = [...shifts].join();
      byContent.set(content, (dates = byContent.get(content) ?? []));
      bySet.set(shifts, dates);
    }
    const known = dates[day - calendar.first];
    if (known) return known;
    const slots = calendar.on(day).filter((slot) => shifts.has(slot.shift));
    return (dates[day - calendar.first] = { slots, exclusive: allClash(slots), works: [] });
  };

  const works: MonthVariables["works"] = (resident, day, shifts = ordinary) => {
    if (!isOwnDate(resident, day)) {
      const worked = resident.history.filter((slot) => slot.day === day && shifts.has(slot.shift));
      return logic.any(worked.map((slot) => had(resident, slot)));
    }
    const date = shiftsOn(day, shifts);
    return (date.works[resident.index] ??= logic.any(picks(resident, date.slots)));
  };

  return {
    logic,
    pick,
    picks,
    openHistory: pastPicks !== undefined,
    had,
    has: (resident, slot) => (slot.day < resident.first ? had(resident, slot) : pick(resident, slot)),
    works,
    worksTerms(resident, day, shifts = ordinary) {
      const date = isOwnDate(resident, day) && shiftsOn(day, shifts);
      return date && date.exclusive ? picks(resident, date.slots) : [works(resident, day, shifts)];
    },
    about: (resident, day, shift) => ({
      person: resident?.index,
      period: day === undefined ? undefined : Math.min(Math.max(day, calendar.first), calendar.last) - calendar.first,
      choice: shift,
    }),
  };
}
