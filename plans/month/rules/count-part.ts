import { addSums } from "@/engine/model/builder";
import { TOLERANCE } from "@/engine/model/types";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { memoised } from "../../shared/lists";
import { splitSelector } from "../../shared/names";
import type { AddRow, Finding } from "../../shared/parts";
import { bounds, counted, figure } from "../../shared/words";
import { span, type Slot } from "../calendar";
import type { Context } from "../context";
import { NEVER } from "../exceptions";
import type { Resident } from "../residents";
import { daysName, sentence, whom } from "../sentences";
import { counterOf, pointsClause, tallyNoun } from "../tally";
import type { MonthVariables } from "../variables";
import { weekendWarnings } from "../weekends";
import type { CountRule } from "./count";
import { limitsOf, proratedPart, type Limit } from "./count-limits";
import { excessOverHistory, scopeOf, type Effects, type MonthRulePart } from "./rule";

export function countPart(rule: CountRule, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const { unit = "shifts" } = rule;
  const members = new Set(people);
  const counter = counterOf(context, rule, path);
  const what = tallyNoun(context, rule);
  const limits = memoised((resident: Resident): Limit[] => {
    const all = limitsOf(rule, context, resident, counter.whole(resident));
    const [onDay, waived] = [days(resident), waivers.of(resident)];
    const touched = ({ from, to }: Limit): number[] => span(from, to).filter((day) => rule.window || onDay(day));
    return waived === NEVER ? all : all.filter((limit) => !waived(touched(limit), counter.shifts));
  });
  const history = (resident: Resident): Slot[] => (rule.window ? resident.history : []);
  /** Days free that history alone takes away are no breach, unless a shift of this month is in the span too. */
  const shortOnlyByShifts = (resident: Resident, limit: Limit): boolean =>
    !!counter.unworked && counter.unworked(resident, limit) >= (limit.min ?? 0) - TOLERANCE;

  const check = (resident: Resident, worked: Slot[], limit: Limit): Finding[] => {
    const { min = 0, max = Infinity } = limit;
    const added = counter.counted(resident, worked, limit);
    const past = counter.counted(resident, history(resident), limit, worked);
    const value = counter.measure(resident, [...past, ...added], limit, worked);
    const short = value < min - TOLERANCE;
    if (!short && value <= max + TOLERANCE) return [];
    const tooMuchWork = short === !!counter.unworked;
    if (tooMuchWork && !added.length && (!short || shortOnlyByShifts(resident, limit))) return [];

    const when = rule.window ? `from ${daysName(context, limit.from, limit.to)}` : describeDays(rule.days);
    const allowed = short ? `the least is ${figure(min)}` : `the most is ${figure(max)}`;
    const dates = span(Math.max(limit.from, context.calendar.first), limit.to);
    const around = rule.window ? dates.map((day) => context.spot(resident, day)) : [context.spot(resident)];
    return [
      {
        says: `${resident.name} would ${counter.unworked ? "have" : "work"} ${counted(value, what)}${when && ` ${when}`}, and ${allowed}`,
        spots: tooMuchWork && added.length ? context.spots(resident, added) : around,
        units: short ? min - value : value - max,
      },
    ];
  };

  /** For a hard rule: a window whose work all lies inside another with the same bounds needs no row of its own. */
  const needed = (resident: Resident): Limit[] => {
    const nested = unit !== "calendarDays" && unit !== "daysFree" && !resident.leave.length;
    if (!rule.window || rule.weight || rule.except?.length || !nested) return limits(resident);
    const earliest = resident.history.length ? resident.first : resident.first + rule.window - 1;
    return limits(resident).filter(({ to }) => to >= Math.min(earliest, resident.last) && to <= resident.last);
  };

  const [onlyShift] = counter.shifts.size === 1 ? counter.shifts : [];
  const rows = (v: MonthVariables, add: AddRow, resident: Resident, limit: Limit): void => {
    const { min = 0, max } = limit;
    if (!min && max === undefined) return;
    const oneIsEnough = !rule.weight && max === undefined && min <= 1;
    const { sum, picks, idle } = counter.sum(v, resident, limit, history(resident), oneIsEnough);
    const about = v.about(resident, rule.window && limit.to, onlyShift);
    if (!counter.unworked) {
      const excess = excessOverHistory(v, sum, picks, max, idle);
      add(sum, limit.min, excess ? undefined : max, about);
      if (excess) add(excess, undefined, 0, about);
      return;
    }
    const spills = resident.history.some(({ lastDay }) => lastDay >= limit.from) && shortOnlyByShifts(resident, limit);
    add(sum, spills ? undefined : limit.min, max, about);
    if (spills) add(addSums([sum, v.logic.sum([~v.logic.any(picks)], [min])]), min, undefined, about);
  };

  const effects: Effects = {
    bars(resident) {
      if (rule.max !== 0 || unit === "runs" || unit === "daysFree" || !members.has(resident)) return undefined;
      return (slot) => limits(resident).some((limit) => counter.counted(resident, [slot], limit).length > 0);
    },
    total(resident) {
      const whole = unit === "shifts" && !rule.window && rule.longerThan === undefined && !rule.points?.length;
      if (!whole || !members.has(resident) || !span(resident.first, resident.last).every(days(resident))) return;
      const [limit] = limits(resident);
      const named = splitSelector(rule.shifts).plain.length > 0;
      const exact = rule.prorate && rule.min === rule.max ? rule.min : undefined;
      const target = exact && exact * proratedPart(rule, resident);
      return limit && { shifts: counter.shifts, named, what, min: limit.min, max: limit.max, target };
    },
    warnings: () => weekendWarnings(context.month, rule),
  };

  return {
    meaning: countMeaning(rule, context),
    effects,
    spots: () => spots(counter.shifts),
    check: (schedule) =>
      people.flatMap((resident) => limits(resident).flatMap((limit) => check(resident, schedule.of(resident), limit))),
    rows(v, add) {
      for (const resident of people) for (const limit of needed(resident)) rows(v, add, resident, limit);
    },
  };
}

function countMeaning(rule: CountRule, context: Context): string {
  const { min, max, window, per } = rule;
  const stretch = per ?? window;
  const when = per
    ? `${per === 7 ? "a week" : `in ${counted(per, "day")}`}, averaged over ${window ? lengthName(window) : "their dates"}`
    : window && `in any ${counted(window, "day")}`;
  const what = tallyNoun(context, rule);
  const freeDays = rule.unit === "calendarDays" && !rule.shifts?.length && min === undefined;
  const amount =
    freeDays && stretch && max !== undefined && max < stretch
      ? `has at least ${counted(stretch - max, "whole day")} free`
      : `${rule.unit === "daysFree" ? "has" : "works"} ${bounds(min, max).replace("any number", "any number of")} ${(max ?? min) === 1 ? what.one : what.many}`;
  const main = sentence(whom(context, rule.who), amount, describeDays(rule.days), when || "");
  const prorated = rule.prorate
    ? `, for ${counted(rule.prorate, "working day")} at full time and in proportion otherwise`
    : "";
  const countsDuties = rule.duties && ((rule.unit ?? "shifts") !== "shifts" || rule.longerThan !== undefined);
  return main + prorated + (countsDuties ? ", counting clinics and other duties" : "") + pointsClause(context, rule);
}

const lengthName = (days: number): string => (days % 7 ? counted(days, "day") : counted(days / 7, "week"));
