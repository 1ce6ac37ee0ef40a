import type { Noun } from "../planner";
import { highestOf } from "../shared/conditions";
import { describeDays } from "../shared/days";
import type { Path } from "../shared/faults";
import { memoised } from "../shared/lists";
import { splitSelector } from "../shared/names";
import { figure, listed, noun } from "../shared/words";
import type { Dates, Slot } from "./calendar";
import type { Context } from "./context";
import { dutiesOf } from "./duties";
import { chainsOf } from "./duty-chains";
import { inLongPeriods, workOf } from "./duty-periods";
import type { Unit } from "./fields";
import { ownDates, type Resident } from "./residents";
import { aShift } from "./sentences";
import { calendarDaysCounter, daysCounter, weekendsCounter } from "./units/dates";
import { daysFreeCounter } from "./units/days-free";
import { hoursCounter } from "./units/hours";
import { runsCounter } from "./units/runs";
import { shiftsCounter } from "./units/shifts";
import type { Selection, Summed, TallyFields, UnitCounter } from "./units/unit";
import type { MonthVariables } from "./variables";

export type { TallyFields };

const UNITS: Record<Unit, { counter(selection: Selection): UnitCounter; noun: Noun }> = {
  shifts: { counter: shiftsCounter, noun: noun("shift") },
  days: { counter: daysCounter, noun: noun("day") },
  hours: { counter: hoursCounter, noun: noun("hour") },
  weekends: { counter: weekendsCounter, noun: noun("weekend") },
  calendarDays: { counter: calendarDaysCounter, noun: noun("calendar day") },
  runs: { counter: runsCounter, noun: noun("run of days", "runs of days") },
  daysFree: { counter: daysFreeCounter, noun: noun("24-hour period free", "24-hour periods free") },
};

/** `worked` is all of a resident's shifts in this month, where the slots given are only some. */
export interface Counter extends Pick<UnitCounter, "unworked"> {
  shifts: Set<number>;
  /** The dates that a tally with no window covers. */
  whole(resident: Resident): Dates;
  /** Those of `slots` that count toward these dates. */
  counted(resident: Resident, slots: readonly Slot[], dates: Dates, worked?: readonly Slot[]): Slot[];
  /** The tally of slots that count. */
  measure(resident: Resident, counted: readonly Slot[], dates: Dates, worked?: readonly Slot[]): number;
  sum(v: MonthVariables, resident: Resident, dates: Dates, settled: readonly Slot[], oneIsEnough?: boolean): Summed;
}

function selectionOf(context: Context, fields: TallyFields, path: Path): Selection {
  // With duties, it is the whole duty period that must be that long.
  const periodHours = fields.duties ? fields.longerThan : undefined;
  const shifts = context.which(fields.shifts, [...path, "shifts"], fields.duties ? undefined : fields.longerThan);
  const chains = new WeakMap<MonthVariables, (resident: Resident) => ReturnType<typeof chainsOf>>();
  const isSelected = ({ shift }: Slot): boolean => shifts.has(shift);
  return {
    context,
    fields,
    path,
    shifts,
    days: context.days(fields.days, [...path, "days"]),
    byPeriod: periodHours !== undefined,
    selects(resident, worked) {
      if (periodHours === undefined) return isSelected;
      const long = inLongPeriods(workOf(context, resident, [...resident.history, ...worked], shifts), periodHours);
      return (slot) => isSelected(slot) && long.has(slot);
    },
    has(v, resident, slot) {
      if (periodHours === undefined) return v.has(resident, slot);
      if (!chains.has(v))
        chains.set(
          v,
          memoised((each: Resident) => chainsOf(context, v, each, shifts)),
        );
      return v.logic.all([v.has(resident, slot), chains.get(v)!(resident).inLong(slot, periodHours)]);
    },
    duties: (resident) => (fields.duties ? dutiesOf(context, resident) : []),
  };
}

export function counterOf(context: Context, fields: TallyFields, path: Path): Counter {
  const selection = selectionOf(context, fields, path);
  const unit = UNITS[fields.unit ?? "shifts"].counter(selection);
  const month = { from: context.calendar.first, to: context.calendar.last };
  return {
    shifts: selection.shifts,
    unworked: unit.unworked,
    whole: (resident) => (unit.unworked ? ownDates(resident) : month),
    counted(resident, slots, dates, worked = slots) {
      const [selects, counts] = [selection.selects(resident, worked), unit.counts(resident, dates, worked)];
      return slots.filter((slot) => selects(slot) && counts(slot));
    },
    measure: (resident, counted, dates, worked = counted) => unit.measure(resident, counted, dates, worked),
    sum(v, resident, dates, settled, oneIsEnough = false) {
      const summed = unit.sum(v, resident, dates, settled, oneIsEnough);
      // A shift that does not count can make one in history long enough to.
      return selection.byPeriod && resident.history.length ? { ...summed, idle: highestOf(summed.sum) } : summed;
    },
  };
}

/** What is counted, to follow a number: "night shifts", "hours", "weekends with call". */
export function tallyNoun(context: Context, { shifts, unit = "shifts", longerThan, points }: TallyFields): Noun {
  const { plain, less } = splitSelector(shifts);
  const simple = !less.length && longerThan === undefined;
  const inShifts = unit === "shifts" && !points?.length;
  const base = points?.length ? noun("point") : UNITS[unit].noun;
  if (simple && !plain.length) return base;
  if (simple && inShifts) return noun(`${listed(plain.map(context.names.shifts.nameOf), "or")} shift`);
  const which = aShift(context, shifts, longerThan);
  const rest =
    inShifts && !plain.length ? which.slice("any shift ".length) : `${unit === "daysFree" ? "of" : "on"} ${which}`;
  return noun(`${base.one} ${rest}`, `${base.many} ${rest}`);
}

/** To end a sentence: ", where a night shift on Fridays counts 2". Nothing without points. */
export function pointsClause(context: Context, { points = [] }: TallyFields): string {
  const entries = points.map(({ shifts, days, points: worth }) =>
    [aShift(context, shifts), describeDays(days), "counts", figure(worth)].filter(Boolean).join(" "),
  );
  return entries.length ? `, where ${listed([...entries, "any other 1"])}` : "";
}
