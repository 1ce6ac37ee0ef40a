import type { Literal, Sum } from "@/engine/model/types";
import type { Selector } from "../../problem";
import type { Path } from "../../shared/faults";
import type { Dates, Slot, Stretch } from "../calendar";
import type { Context } from "../context";
import type { Days } from "../day-sets";
import type { Points, Unit } from "../fields";
import type { Resident } from "../residents";
import type { MonthVariables } from "../variables";

/** What a `count` rule or metric adds up. */
export interface TallyFields {
  shifts?: Selector;
  days?: Selector;
  unit?: Unit;
  duties?: boolean;
  longerThan?: number;
  points?: Points[];
}

/** Those fields resolved: the work that a unit is given to count. */
export interface Selection {
  context: Context;
  fields: TallyFields;
  path: Path;
  shifts: Set<number>;
  days: Days;
  /** Whether a slot is "such a shift", for someone who works `worked` this month. */
  selects(resident: Resident, worked: readonly Slot[]): (slot: Slot) => boolean;
  /** Whether they have it, and it is such a shift. The slot is one of `shifts`. */
  has(v: MonthVariables, resident: Resident, slot: Slot): Literal;
  /** Whether being such a shift turns on the work that it touches. */
  byPeriod: boolean;
  /** None, without `duties`. */
  duties(resident: Resident): Stretch[];
}

export interface Summed {
  /** Its constant is what history and duties bring. */
  sum: Sum;
  /** One holds when a shift of this month counts. */
  picks: Literal[];
  /** The most that the tally can be while none does, if that is not the constant. */
  idle?: number;
}

/** How one unit is counted. `worked` is all of a resident's shifts in this month. */
export interface UnitCounter {
  /** Whether such a shift counts toward these dates. */
  counts(resident: Resident, dates: Dates, worked: readonly Slot[]): (slot: Slot) => boolean;
  measure(resident: Resident, counted: readonly Slot[], dates: Dates, worked: readonly Slot[]): number;
  /** `settled` is the history to count. With `oneIsEnough`, the sum need only be at least 1 when the tally is. */
  sum(v: MonthVariables, resident: Resident, dates: Dates, settled: readonly Slot[], oneIsEnough: boolean): Summed;
  /** For a tally that work lowers: its value with no shift at all, not even in history. */
  unworked?(resident: Resident, dates: Dates): number;
}

/** Whether work starts on one of these dates that `days` means. */
export function startsIn({ days }: Selection, resident: Resident, { from, to }: Dates): (work: Stretch) => boolean {
  const onDay = days(resident);
  return ({ day }) => from <= day && day <= to && onDay(day);
}

/** The slots of `shifts` that pass a test, this month's first, each with whether they have it. */
export function candidates(
  { context, shifts, has }: Selection,
  v: MonthVariables,
  resident: Resident,
  { from, to }: Dates,
  settled: readonly Slot[],
  test: (slot: Slot) => boolean,
): { slots: Slot[]; literals: Literal[]; picks: Literal[] } {
  const counts = (slot: Slot): boolean => shifts.has(slot.shift) && test(slot);
  // The longest shift reaches into the second date after its own.
  const own = context.calendar.between(Math.max(resident.first, from - 2), Math.min(resident.last, to)).filter(counts);
  const slots = settled.length ? [...own, ...settled.filter(counts)] : own;
  const literals = slots.map((slot) => has(v, resident, slot));
  return { slots, literals, picks: literals.slice(0, own.length) };
}
