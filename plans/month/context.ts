import type { Spot } from "../grid";
import type { Selector } from "../problem";
import type { Faults, Path } from "../shared/faults";
import { catalogOf, splitSelector, type Catalog } from "../shared/names";
import { calendarOf, clockHours, type Calendar, type Slot } from "./calendar";
import { daysReader, type Days } from "./day-sets";
import { residentsOf, type Resident } from "./residents";
import { kindOf, type MonthRule } from "./rules";
import type { Effects, MonthRulePart } from "./rules/rule";
import type { Month, Shift } from "./schema";

export interface ResolvedRule {
  rule: MonthRule;
  kind: ReturnType<typeof kindOf>;
  part: MonthRulePart;
}

/** A month with its names resolved. Each selector reports its faults when it is given a path. */
export interface Context {
  month: Month;
  calendar: Calendar;
  shifts: Shift[];
  names: { people: Catalog; shifts: Catalog };
  everyone: Resident[];
  /** Those who are scheduled: the grid's rows. */
  residents: Resident[];
  /** Who has each slot in history. */
  settled: Map<Slot, Resident[]>;
  /** Scheduled or not. */
  anyone(selector: Selector | undefined, path?: Path): Resident[];
  who(selector: Selector | undefined, path?: Path): Resident[];
  /** With no plain name, a selector starts from the ordinary shifts: standby counts only where it is named. */
  which(selector: Selector | undefined, path?: Path, longerThan?: number): Set<number>;
  days(selector: Selector | undefined, path?: Path): Days;
  /** Every rule with what it means, in the file's order. Their faults are reported at the first call. */
  rules(): ResolvedRule[];
  /** What the hard rules that are switched on bring. */
  effects(): Effects[];
  /** The slots that a resident has or could have: their history, and all that run on their own dates. */
  slotsOf(resident: Resident): Slot[];
  fault(path: Path, says: string): void;
  shiftName(shift: number): string;
  spot(resident: Resident | undefined, day?: number, shift?: number): Spot;
  /** The cells of those slots that lie inside the month. */
  spots(resident: Resident, slots: readonly Slot[]): Spot[];
}

export function contextOf(month: Month, faults: Faults): Context {
  const { shifts = [], people = [] } = month;
  faults.uniqueIds({ shifts });
  faults.uniqueIds({ people });
  if (month.to < month.from) faults.add(["to"], `${month.to} is before the first date, ${month.from}`);
  const names = {
    people: catalogOf(people, "resident", month.tags, faults),
    shifts: catalogOf(shifts, "shift", month.tags, faults),
  };
  const calendar = calendarOf(month);
  const everyone = residentsOf(month, calendar, names, faults);
  const settled = new Map<Slot, Resident[]>();
  for (const resident of everyone) {
    for (const slot of resident.history) settled.set(slot, [...(settled.get(slot) ?? []), resident]);
  }

  const anyone: Context["anyone"] = (selector, path) =>
    selector?.length ? names.people.select(selector, path).map((at) => everyone[at]!) : everyone;
  const residents = everyone.filter(({ index }) => index >= 0);
  const inside = (day: number): boolean => calendar.first <= day && day <= calendar.last;
  const spot: Context["spot"] = (resident, day, shift) => {
    const made: Spot = {};
    if (resident) made.person = resident.id;
    if (day !== undefined) made.period = calendar.date(day);
    if (shift !== undefined) made.choice = shifts[shift]!.id;
    return made;
  };
  let rules: ResolvedRule[] | undefined;
  const resolve = (rule: MonthRule, at: number): ResolvedRule => {
    const kind = kindOf(rule);
    if (rule.safety && rule.weight) faults.add(["rules", at, "safety"], "a preference cannot be a safety rule");
    return { rule, kind, part: kind.part(rule, context, ["rules", at]) };
  };
  const context: Context = {
    month,
    calendar,
    shifts,
    names,
    everyone,
    settled,
    anyone,
    spot,
    rules: () => (rules ??= (month.rules ?? []).map(resolve)),
    effects: () => context.rules().flatMap(({ rule, part }) => (rule.disabled || rule.weight ? [] : part.effects)),
    residents,
    who: (selector, path) => (selector?.length ? anyone(selector, path).filter(({ index }) => index >= 0) : residents),
    which(selector, path, longerThan = -1) {
      const named = splitSelector(selector).plain.length > 0;
      const counts = (shift: Shift): boolean => (named || !shift.standby) && clockHours(shift) > longerThan;
      return new Set(names.shifts.select(selector, path).filter((shift) => counts(shifts[shift]!)));
    },
    days: daysReader(month, faults),
    slotsOf: ({ history, first, last }) => [...history, ...calendar.between(first, last)],
    fault: (path, says) => faults.add(path, says),
    shiftName: (shift) => shifts[shift]!.name || shifts[shift]!.id,
    spots: (resident, slots) => slots.filter(({ day }) => inside(day)).map((s) => spot(resident, s.day, s.shift)),
  };
  return context;
}
