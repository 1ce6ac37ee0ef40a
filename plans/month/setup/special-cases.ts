import type { Selector } from "../../problem";
import { addDays } from "../../shared/dates";
import { Faults } from "../../shared/faults";
import { catalogOf, splitSelector } from "../../shared/names";
import { shiftsAt, timeOfDay } from "../choices";
import type { Exception } from "../fields";
import { isCover } from "../rules/cover";
import { isRest } from "../rules/rest";
import type { Month, MonthRule, Shift } from "../schema";
import { sparingLeadIn } from "./lead-in";
import { withHours } from "./shift-hours";
import { rangeName, type Dates } from "./month-dates";

/** Changes that take several rules at once. Each is plain data afterwards: rules, exceptions and shifts. */

function adding(month: Month, added: MonthRule[], gives?: (rule: MonthRule) => boolean, exception?: Exception): Month {
  const excepted = (rule: MonthRule): MonthRule =>
    exception && gives?.(rule) ? { ...rule, except: [...(rule.except ?? []), exception] } : rule;
  return { ...month, rules: [...(month.rules ?? []).map(excepted), ...added] };
}

interface Named {
  /** The start of the ids of all that is made. */
  id: string;
  name?: string;
}

/** Puts `staff` residents on one shift, and sets aside the usual staffing where it says otherwise. */
export function withStaffing(month: Month, change: Named & { shift: string; staff: number; dates?: Dates }): Month {
  const { id, name, shift, staff } = change;
  const days = change.dates && [rangeName(change.dates)];
  const shifts = catalogOf(month.shifts ?? [], "shift", month.tags, new Faults());
  const standby = month.shifts?.find((each) => each.id === shift)?.standby;
  const inTheWay = (rule: MonthRule): boolean => {
    if (!isCover(rule) || rule.when || rule.who?.length || !shifts.select(rule.shifts).includes(shifts.indexOf(shift)))
      return false;
    if (standby && !splitSelector(rule.shifts).plain.length) return false;
    return rule.together ? staff >= (rule.max ?? Infinity) : staff > (rule.max ?? Infinity) || staff < (rule.min ?? 0);
  };
  const rule: MonthRule = { id, name, kind: "cover", shifts: [shift], days, min: staff, max: staff };
  return adding(month, [days ? rule : sparingLeadIn(month, rule)], inTheWay, { days, shifts: [shift], reason: name });
}

/** Other rest between shifts. Where it is shorter, the usual rule gives way; duty-hour rules never do. */
function withRest(
  month: Month,
  { id, name, who, dates, hours }: Named & { who?: Selector; dates?: Dates; hours: number },
): Month {
  const longer = (rule: MonthRule): boolean =>
    isRest(rule) &&
    !rule.ruleSet &&
    !rule.safety &&
    !rule.weight &&
    !rule.afterRun &&
    !rule.who?.length &&
    !rule.after?.length &&
    rule.hours > hours;
  // An exception also waives the rest after the last date's shifts, so the new rule must reach past it.
  const reach = dates && month.rules?.some(longer) ? { ...dates, to: addDays(dates.to, 2) } : dates;
  const rule: MonthRule = { id: `${id}-rest`, name, kind: "rest", who, days: reach && [rangeName(reach)], hours };
  return adding(month, [rule], longer, { who, days: dates && [rangeName(dates)], reason: name });
}

export interface OwnRules extends Named {
  person: string;
  /** Default: until it is removed. */
  dates?: Dates;
  rest?: number;
  noNights?: boolean;
  mostInARow?: number;
  /** In hours. */
  longestShift?: number;
}

/** Other rest rules for one resident, as in a pregnancy. No reason is recorded. */
export function withOwnRules(
  month: Month,
  { id, person, dates, rest, noNights, mostInARow, longestShift }: OwnRules,
): Month {
  const scope = { who: [person], days: dates && [rangeName(dates)] };
  const nights = noNights ? shiftsAt(month, "night", "call") : undefined;
  const rules: MonthRule[] = [];
  if (nights) rules.push({ id: `${id}-nights`, kind: "forbid", ...scope, shifts: nights });
  if (mostInARow !== undefined) rules.push({ id: `${id}-run`, kind: "run", ...scope, max: mostInARow });
  if (longestShift !== undefined)
    rules.push({ id: `${id}-length`, kind: "forbid", ...scope, longerThan: longestShift });
  return adding(rest === undefined ? month : withRest(month, { id, who: scope.who, dates, hours: rest }), rules);
}

/** One shift during a special period. With no staff given, it is staffed as usual; with 0 it does not run. */
export interface PeriodShift extends Pick<Shift, "name" | "start" | "end"> {
  /** The usual shift that this is, or takes the place of. */
  usual?: string;
  staff?: number;
}

export interface SpecialPeriod extends Named {
  name: string;
  dates: Dates;
  shifts: PeriodShift[];
  rest?: number;
}

/** Other shifts, staffing and rest for part of a month, as when a records system is launched. */
export function withSpecialPeriod(month: Month, { id, name, dates, shifts, rest }: SpecialPeriod): Month {
  const range = rangeName(dates);
  let changed = rest === undefined ? month : withRest(month, { id, name: `${name}: rest`, dates, hours: rest });
  shifts.forEach(({ start, end, staff, ...wanted }, at) => {
    const usual = month.shifts?.find((shift) => shift.id === wanted.usual);
    const label = wanted.name || usual?.name || usual?.id || "Extra";
    const asUsual = usual?.start === start && usual.end === end;
    const shift = asUsual ? usual.id : `${id}-shift-${at + 1}`;
    let list = changed.shifts ?? [];
    if (usual && (!asUsual || staff === 0)) {
      list = list.map((each) => (each.id === usual.id ? { ...each, days: [...(each.days ?? []), `!${range}`] } : each));
    }
    if (!asUsual && staff !== 0) {
      // With the usual shift's id as a tag, it comes under every rule that names that shift.
      const tags = usual ? [...(withHours(usual, { start, end }).tags ?? []), usual.id] : [timeOfDay({ start, end })];
      const days = [range, ...(usual?.days ?? []).filter((day) => day.startsWith("!"))];
      list = [
        ...list,
        {
          id: shift,
          name: usual ? `${label} (${name})` : label,
          label: usual && `${label.slice(0, 4)}*`,
          start,
          end,
          tags,
          days,
          ...(usual?.site && { site: usual.site }),
          ...(usual?.standby && { standby: true }),
        },
      ];
    }
    changed = { ...changed, shifts: list };
    if (staff)
      changed = withStaffing(changed, {
        id: `${id}-staff-${at + 1}`,
        name: `${name}: staffing of ${label}`,
        shift,
        staff,
        dates,
      });
  });
  return changed;
}
