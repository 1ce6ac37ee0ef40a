import type { Literal, Sum } from "@/engine/model/types";
import type { Noun } from "../planner";
import type { Selector } from "../problem";
import { HOUR, weekdayOf } from "../shared/dates";
import type { Path } from "../shared/faults";
import { splitSelector } from "../shared/names";
import { listed, noun } from "../shared/words";
import { hoursOf, span, type Dates, type Slot, type Stretch } from "./calendar";
import type { Context } from "./context";
import { dutiesOf } from "./duties";
import type { Unit } from "./fields";
import type { Resident } from "./residents";
import { aShift } from "./sentences";
import type { MonthVariables } from "./variables";

/** What a `count` rule or metric adds up. */
export interface TallyFields {
  shifts?: Selector;
  days?: Selector;
  unit?: Unit;
  duties?: boolean;
  longerThan?: number;
}

export interface Counter {
  shifts: Set<number>;
  /** Those of `slots` that count toward these dates. */
  counted(resident: Resident, slots: readonly Slot[], dates: Dates): Slot[];
  /** The tally of slots that count. */
  measure(resident: Resident, counted: readonly Slot[], dates: Dates): number;
  /** The tally as a sum, whose constant is what `settled` and duties bring, and the picks that it depends on. */
  sum(v: MonthVariables, resident: Resident, dates: Dates, settled: readonly Slot[]): { sum: Sum; picks: Literal[] };
}

export function counterOf(context: Context, fields: TallyFields, path: Path): Counter {
  const { unit = "shifts" } = fields;
  const shifts = context.which(fields.shifts, [...path, "shifts"], fields.longerThan);
  const days = context.days(fields.days, [...path, "days"]);
  const within = (resident: Resident, { from, to }: Dates): ((work: Stretch) => boolean) => {
    const onDay = days(resident);
    return ({ day, lastDay }) =>
      day <= to &&
      (unit === "calendarDays" ? lastDay : day) >= from &&
      (unit !== "weekends" || weekdayOf(day) >= 5) &&
      onDay(day);
  };
  const counted: Counter["counted"] = (resident, slots, dates) => {
    const counts = within(resident, dates);
    return slots.filter((slot) => counts(slot) && shifts.has(slot.shift));
  };
  const duties = (resident: Resident, dates: Dates): Stretch[] =>
    fields.duties && unit !== "shifts" ? apart(dutiesOf(context, resident).filter(within(resident, dates))) : [];
  /** The days or weekends that a piece of work uses up. A weekend is known by its Monday. */
  const keys = ({ day, lastDay }: Stretch, { from, to }: Dates): number[] => {
    if (unit === "calendarDays") return span(Math.max(day, from), Math.min(lastDay, to));
    return [unit === "weekends" ? day - weekdayOf(day) : day];
  };

  const measure: Counter["measure"] = (resident, slots, dates) => {
    if (unit === "shifts") return slots.length;
    const others = duties(resident, dates);
    if (unit !== "hours") return new Set([...slots, ...others].flatMap((work) => keys(work, dates))).size;
    const dutyHours = others.reduce((sum, duty) => sum + hoursOf(duty), 0);
    return slots.reduce((sum, slot) => sum + hoursBeyond(slot, others), dutyHours);
  };

  const sum: Counter["sum"] = (v, resident, dates, settled) => {
    const earliest = Math.max(resident.first, dates.from - (unit === "calendarDays" ? 2 : 0));
    const own = counted(resident, context.calendar.between(earliest, Math.min(resident.last, dates.to)), dates);
    const picks = v.picks(resident, own);
    const open = v.openHistory ? counted(resident, settled, dates) : [];
    const past = v.openHistory ? [] : counted(resident, settled, dates);
    const slots = open.length ? [...own, ...open] : own;
    const literals = open.length ? [...picks, ...open.map((slot) => v.had(resident, slot))] : picks;
    const others = duties(resident, dates);
    const constant = measure(resident, past, dates);
    if (unit === "shifts" || unit === "hours") {
      const coefs = slots.map((slot) => (unit === "hours" ? hoursBeyond(slot, others) : 1));
      if (coefs.includes(0)) return { sum: { ...v.logic.sum(literals, coefs), constant }, picks };
      return { sum: { vars: literals, coefs, constant }, picks };
    }
    const used = new Set([...past, ...others].flatMap((work) => keys(work, dates)));
    const groups = new Map<number, Literal[]>();
    slots.forEach((slot, at) => {
      for (const key of keys(slot, dates))
        if (!used.has(key)) groups.set(key, [...(groups.get(key) ?? []), literals[at]!]);
    });
    const terms = [...groups].flatMap(([key, group]) =>
      unit === "days" ? v.worksTerms(resident, key, shifts) : v.logic.any(group),
    );
    return { sum: { ...v.logic.sum(terms), constant }, picks };
  };
  return { shifts, counted, measure, sum };
}

/** Trims duties that overlap, so that no hour counts twice. They come in order of time. */
function apart(duties: readonly Stretch[]): Stretch[] {
  let reached = -Infinity;
  return duties.map((duty) => {
    const start = Math.max(duty.start, reached);
    reached = Math.max(duty.end, start);
    return { ...duty, start, end: reached };
  });
}

/** A clinic held during a shift adds no hours. */
function hoursBeyond(slot: Slot, duties: readonly Stretch[]): number {
  let hours = hoursOf(slot);
  for (const duty of duties)
    hours -= Math.max(0, Math.min(slot.end, duty.end) - Math.max(slot.start, duty.start)) / HOUR;
  return hours;
}

/** What is counted, to follow a number: "night shifts", "hours", "weekends with call". */
export function tallyNoun(context: Context, { shifts, unit = "shifts", longerThan }: TallyFields): Noun {
  const { plain, less } = splitSelector(shifts);
  const simple = !less.length && longerThan === undefined;
  const base = noun(unit === "calendarDays" ? "calendar day" : unit.slice(0, -1));
  if (simple && !plain.length) return base;
  if (simple && unit === "shifts") return noun(`${listed(plain.map(context.names.shifts.nameOf), "or")} shift`);
  const which = aShift(context, shifts, longerThan);
  const rest = unit === "shifts" && !plain.length ? which.slice("any shift ".length) : `on ${which}`;
  return noun(`${base.one} ${rest}`, `${base.many} ${rest}`);
}
