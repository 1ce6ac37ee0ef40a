import { z } from "zod";
import type { Literal } from "@/engine/model/types";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import type { AddRow, Finding } from "../../shared/parts";
import { boundFields, boundsInOrder, selector } from "../../shared/schema";
import { bounds, counted, figure } from "../../shared/words";
import { span } from "../calendar";
import type { Context } from "../context";
import { NEVER } from "../exceptions";
import { monthRuleFields, noWeight } from "../fields";
import type { Resident } from "../residents";
import { aShift, daysName, sentence, whom } from "../sentences";
import type { MonthVariables } from "../variables";
import { scopeOf, type MonthKind, type MonthRulePart } from "./rule";

export const runSchema = z
  .strictObject({
    kind: z.literal("run"),
    ...monthRuleFields,
    shifts: selector,
    off: z.boolean().optional(),
    ...boundFields,
    ...noWeight,
  })
  .check(boundsInOrder);

export function run(rule: z.infer<typeof runSchema>, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const shifts = context.which(rule.shifts, [...path, "shifts"]);
  const { min = 0, max = Infinity } = rule;
  const which = rule.shifts?.length ? aShift(context, rule.shifts) : "";
  const inARow = (amount: string): string =>
    rule.off
      ? `${amount} in a row ${which ? `without ${which}` : "off"}`
      : `${amount} in a row${which && ` on ${which}`}`;
  const amount = `${bounds(rule.min, rule.max).replace("any number", "any number of")} ${(rule.max ?? min) === 1 ? "day" : "days"}`;

  const check: MonthRulePart["check"] = (schedule) =>
    people.flatMap((resident) => {
      const { first, last } = resident;
      const slots = schedule.withHistory(resident).filter(({ shift }) => shifts.has(shift));
      const worked = new Set(slots.map(({ day }) => day));
      const inRuns = rule.off ? span(first, last).filter((day) => !worked.has(day)) : [...worked].sort((a, b) => a - b);
      return consecutive(inRuns).flatMap((dates): Finding[] => {
        const [from, to] = [dates[0]!, dates.at(-1)!];
        const short = dates.length < min && !dates.includes(first) && !dates.includes(last);
        if (!short && dates.length <= max) return [];
        const added = schedule.of(resident).filter(({ day, shift }) => shifts.has(shift) && from <= day && day <= to);
        if (!rule.off && !added.length) return [];
        if (!dates.some(days(resident)) || waivers.of(resident)(dates, shifts)) return [];
        const what = `${rule.off ? "have" : "work"} ${inARow(counted(dates.length, "day"))}`;
        const allowed = short ? `the least is ${figure(min)}` : `the most is ${figure(max)}`;
        return [
          {
            says: `${resident.name} would ${what} (${daysName(context, from, to)}), and ${allowed}`,
            spots: rule.off ? dates.map((day) => context.spot(resident, day)) : context.spots(resident, added),
          },
        ];
      });
    });

  const rowsFor = (resident: Resident, v: MonthVariables, add: AddRow): void => {
    const { first, last } = resident;
    const [onDay, waived] = [days(resident), waivers.of(resident)];
    const excused = (day: number): boolean => waived([day], shifts);
    const inRun = (day: number): Literal =>
      rule.off ? ~v.works(resident, day, shifts) : v.works(resident, day, shifts);
    let earliest = first;
    while (!rule.off && v.works(resident, earliest - 1, shifts) !== v.logic.no) earliest--;
    const terms = span(earliest, last).map((day) => v.worksTerms(resident, day, shifts));

    /** Forbids that all of `inside` are in a run while none of `outside` are and none of `unless` hold. */
    const forbidAll = (inside: number[], outside: number[], unless: Literal[], day: number): void => {
      const [worked, free] = rule.off ? [outside, inside] : [inside, outside];
      const literals: Literal[] = [];
      for (const each of worked) literals.push(...terms[each - earliest]!);
      const added = literals.length;
      for (const each of free) literals.push(...terms[each - earliest]!);
      literals.push(...unless);
      const sum = v.logic.sum(
        literals,
        literals.map((_, at) => (at < added ? 1 : -1)),
      );
      add(sum, undefined, worked.length - 1, v.about(resident, day));
    };

    // The shortest stretch from each date that is too long, touches `days` and is more than history.
    const endFrom = (from: number): number => {
      let touch = from;
      while (touch <= last && !onDay(touch)) touch++;
      return Math.max(from + Math.floor(max), touch, first);
    };
    for (let from = earliest; from <= last; from++) {
      const to = endFrom(from);
      if (to > last) break;
      if (endFrom(from + 1) === to || span(from, to).some(excused)) continue;
      const reaches = (dates: number[]): Literal[] => {
        const nearest = dates.findIndex(excused);
        return nearest < 0 ? [] : [v.logic.all(dates.slice(0, nearest + 1).map(inRun))];
      };
      const unless = waived === NEVER ? [] : [span(earliest, from - 1).reverse(), span(to + 1, last)].flatMap(reaches);
      forbidAll(span(from, to), [], unless, to);
    }

    for (let from = first + 1; from < last; from++) {
      for (let to = from; to < last && to - from + 1 < min && !excused(to); to++) {
        // Where every shorter run from here is barred too, the dates between need no mention.
        if (onDay(from)) forbidAll([from], [from - 1, to + 1], [], from);
        else if (span(from, to).some(onDay)) forbidAll(span(from, to), [from - 1, to + 1], [], from);
      }
    }
  };

  return {
    meaning: sentence(whom(context, rule.who), rule.off ? "has" : "works", inARow(amount), describeDays(rule.days)),
    effects: {},
    spots: () => spots(shifts),
    check,
    rows: (v, add) => people.forEach((resident) => rowsFor(resident, v, add)),
  };
}

/** Splits rising day numbers wherever a day is missing. */
function consecutive(days: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const day of days) {
    if (runs.at(-1)?.at(-1) === day - 1) runs.at(-1)!.push(day);
    else runs.push([day]);
  }
  return runs;
}

export const runKind: MonthKind<typeof runSchema> = {
  schema: runSchema,
  part: run,
  loosening: { staffs: false, bounds: false },
  waives: ({ person, period }) => ({ person, period }),
};
