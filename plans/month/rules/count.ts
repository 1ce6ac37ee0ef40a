import { z } from "zod";
import { TOLERANCE } from "@/engine/model/types";
import { BOUNDS, choice, wholeNumber } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { splitSelector } from "../../shared/names";
import type { Finding } from "../../shared/parts";
import { needsBounds, personAndPeriod } from "../../shared/rule-kind";
import { boundFields, boundsInOrder, weightField } from "../../shared/schema";
import { bounds, counted, figure } from "../../shared/words";
import { exceptionBlanks, FOR_WHOM, tallyBlanks, tallyOptions } from "../blanks";
import { span, type Dates, type Slot } from "../calendar";
import type { Context } from "../context";
import { NEVER } from "../exceptions";
import { monthRuleFields, tallyFields, sampleTally, SHIFT_RULE_REFERENCES } from "../fields";
import { workingDates, type Resident } from "../residents";
import { daysName, sentence, whom } from "../sentences";
import { counterOf, tallyNoun } from "../tally";
import { strictly, excessOverHistory, scopeOf, type MonthKind, type MonthRulePart } from "./rule";

const dayCount = z.int().min(1).max(1000).optional();

const countSchema = z
  .strictObject({
    kind: z.literal("count"),
    ...monthRuleFields,
    ...tallyFields,
    window: dayCount,
    /** Makes the bounds an average: so much for each `per` dates. */
    per: dayCount,
    ...boundFields,
    ...weightField,
  })
  .check(boundsInOrder);
export type CountRule = z.infer<typeof countSchema>;

/** Dates over which one person's tally is bounded. */
interface Limit extends Dates {
  min?: number;
  max?: number;
}

function limitsOf({ window, per, unit, ...rule }: CountRule, { calendar }: Context, resident: Resident): Limit[] {
  const over = (length: number): Pick<Limit, "min" | "max"> => {
    const scale = (bound: number | undefined, whole: (value: number) => number): number | undefined =>
      bound === undefined || !per ? bound : (unit === "hours" ? Number : whole)((bound * length) / per);
    const [min, max] = [scale(rule.min, Math.ceil), scale(rule.max, Math.floor)];
    // With no whole number between the averages, either neighbour will do.
    return min !== undefined && max !== undefined && min > max ? { min: max, max: min } : { min, max };
  };
  const own = workingDates(resident);
  if (!window) return [{ from: calendar.first, to: calendar.last, ...over(own) }];
  const { min, max } = over(window);
  const limits = span(calendar.first, calendar.last).map((to): Limit => {
    const from = to - window + 1;
    return { from, to, min: resident.first <= from && to <= resident.last ? min : undefined, max };
  });
  // A short rotation is averaged over its own length, not over dates spent elsewhere.
  if (per && own > 0 && own < window) limits.push({ from: resident.first, to: resident.last, ...over(own) });
  return limits;
}

function count(rule: CountRule, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const counter = counterOf(context, rule, path);
  const what = tallyNoun(context, rule);
  const limits = (resident: Resident): Limit[] => {
    const [all, onDay, waived] = [limitsOf(rule, context, resident), days(resident), waivers.of(resident)];
    const touched = ({ from, to }: Limit): number[] => span(from, to).filter((day) => rule.window || onDay(day));
    return waived === NEVER ? all : all.filter((limit) => !waived(touched(limit), counter.shifts));
  };
  const history = (resident: Resident): Slot[] => (rule.window ? resident.history : []);

  /** For a hard rule: a window whose work all lies inside another window needs no row of its own. */
  const needed = (resident: Resident): Limit[] => {
    if (!rule.window || rule.weight || rule.except?.length || rule.unit === "calendarDays") return limits(resident);
    const earliest = resident.history.length ? resident.first : resident.first + rule.window - 1;
    return limits(resident).filter(({ to }) => to >= Math.min(earliest, resident.last) && to <= resident.last);
  };

  const closes = (resident: Resident): ((slot: Slot) => boolean) | undefined => {
    if (rule.max !== 0 || !people.includes(resident)) return undefined;
    const closed = limits(resident);
    return (slot) => closed.some((limit) => counter.counted(resident, [slot], limit).length > 0);
  };

  return {
    meaning: countMeaning(rule, context),
    spots: () => spots(counter.shifts),
    effects: {
      bars: closes,
      total(resident) {
        const whole = (rule.unit ?? "shifts") === "shifts" && !rule.window && rule.longerThan === undefined;
        if (!whole || !people.includes(resident) || !span(resident.first, resident.last).every(days(resident))) return;
        const [limit] = limits(resident);
        const named = splitSelector(rule.shifts).plain.length > 0;
        return limit && { shifts: counter.shifts, named, what, min: limit.min, max: limit.max };
      },
    },
    check: (schedule) =>
      people.flatMap((resident) =>
        limits(resident).flatMap((limit): Finding[] => {
          const { min = 0, max = Infinity } = limit;
          const added = counter.counted(resident, schedule.of(resident), limit);
          const value = counter.measure(
            resident,
            [...counter.counted(resident, history(resident), limit), ...added],
            limit,
          );
          const short = value < min - TOLERANCE;
          if (!short && (value <= max + TOLERANCE || !added.length)) return [];
          const when = rule.window ? `from ${daysName(context, limit.from, limit.to)}` : describeDays(rule.days);
          const allowed = short ? `the least is ${figure(min)}` : `the most is ${figure(max)}`;
          const around = rule.window ? span(limit.from, limit.to).map((day) => context.spot(resident, day)) : undefined;
          return [
            {
              says: `${resident.name} would work ${counted(value, what)}${when && ` ${when}`}, and ${allowed}`,
              spots: short ? (around ?? [context.spot(resident)]) : context.spots(resident, added),
              units: short ? min - value : value - max,
            },
          ];
        }),
      ),
    rows(v, add) {
      const [onlyShift] = counter.shifts.size === 1 ? counter.shifts : [];
      for (const resident of people) {
        for (const limit of needed(resident)) {
          const { sum, picks } = counter.sum(v, resident, limit, history(resident));
          const about = v.about(resident, rule.window && limit.to, onlyShift);
          const excess = excessOverHistory(v, sum, picks, limit.max);
          add(sum, limit.min, excess ? undefined : limit.max, about);
          if (excess) add(excess, undefined, 0, about);
        }
      }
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
      : `works ${bounds(min, max).replace("any number", "any number of")} ${(max ?? min) === 1 ? what.one : what.many}`;
  const main = sentence(whom(context, rule.who), amount, describeDays(rule.days), when || "");
  return rule.duties ? `${main}, counting clinics and other duties` : main;
}

const lengthName = (days: number): string => (days % 7 ? counted(days, "day") : counted(days / 7, "week"));

const SPANS = [
  ["month", "in the month"],
  ["window", "in any"],
  ["average", "on average for each"],
] as const;
const SPAN_FIELDS = {
  month: { window: undefined, per: undefined },
  window: { window: 7, per: undefined },
  average: { window: 28, per: 7 },
};

export const countKind: MonthKind<typeof countSchema> = {
  schema: countSchema,
  part: count,
  loosening: { staffs: false, bounds: true },
  waives: personAndPeriod,
  refers: SHIFT_RULE_REFERENCES,
  lookBack: ({ window = 0 }) => window,
  dutyLimit(rule) {
    if (rule.ruleSet) return strictly(rule);
    return rule.weight || !rule.window || rule.max === undefined ? undefined : strictly({ ...rule, min: undefined });
  },
  costsPer: () => "one short or over",
  blanks(rule) {
    const over = rule.per !== undefined ? "average" : rule.window !== undefined ? "window" : "month";
    return [
      ...FOR_WHOM,
      "allow",
      BOUNDS,
      ...tallyBlanks(rule),
      choice("Over what time", over, SPANS, (next) => SPAN_FIELDS[next]),
      ...(over === "average" ? [wholeNumber("Days averaged to", "per"), "days, over any"] : []),
      ...(over === "month" ? [] : [wholeNumber("Days in a row", "window"), "days"]),
      ...tallyOptions(rule),
    ];
  },
  exceptionBlanks: () => exceptionBlanks(),
  missing: needsBounds,
  starters: () => [
    { label: "Workload", hint: "Shifts, hours, days or weekends each", fields: { kind: "count", max: 15 } },
  ],
  sample(draw) {
    const tally = sampleTally(draw);
    return {
      kind: "count",
      ...tally,
      window: draw.maybe(55, () => 1 + draw.upTo(5)),
      per: draw.maybe(15, () => 3),
      ...draw.bounds(tally.unit === "hours" ? 40 : 3),
      weight: draw.weight(),
    };
  },
};
