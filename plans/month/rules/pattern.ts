import { z } from "zod";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { personAndPeriod } from "../../shared/rule-kind";
import { weightField } from "../../shared/schema";
import { sequenceRows } from "../../shared/sequences/rows";
import { needsPatterns, patternBlanks, patternsReference, samplePatterns } from "../../shared/sequences/steps";
import { exceptionBlanks, FOR_WHOM, ON_DAYS, STEP_WORDS } from "../blanks";
import { badSleepPatterns } from "../choices";
import type { Context } from "../context";
import { monthRuleFields, patterns, RULE_REFERENCES } from "../fields";
import { finderOf } from "../occurrences";
import { daysName, never, sentence } from "../sentences";
import { occupancyOf } from "../sequences";
import { ifInRuleSet, scopeOf, type MonthKind, type MonthRulePart } from "./rule";

const patternSchema = z.strictObject({ kind: z.literal("pattern"), ...monthRuleFields, patterns, ...weightField });

function pattern(rule: z.infer<typeof patternSchema>, context: Context, path: Path): MonthRulePart {
  const { people, waivers, spots } = scopeOf(context, rule, path);
  const finder = finderOf(context, rule, path, waivers);
  const starting = rule.days?.length ? `, starting ${describeDays(rule.days)}` : "";
  const avoided = finder.patterns.map(({ says }) => says).join("; or ") || "a pattern that is yet to be listed";

  return {
    meaning: sentence(never(context, rule.who, "has"), avoided) + starting,
    effects: {},
    spots: () => spots(finder.shifts),
    check: (schedule) =>
      people.flatMap((resident) =>
        finder.find(resident, schedule.withHistory(resident)).map(({ pattern: { says, length }, day, slots }) => {
          const [cells, lastDay] = [context.spots(resident, slots), day + length - 1];
          return {
            says: `${resident.name} would have ${says} (${daysName(context, day, lastDay)})`,
            spots: cells.length ? cells : [context.spot(resident, lastDay)],
          };
        }),
      ),
    rows(v, add) {
      for (const resident of people) {
        const occupancy = occupancyOf(context, v, resident);
        for (const shape of finder.shapes(resident)) sequenceRows(shape, occupancy, !!rule.weight, add);
      }
    },
  };
}

export const patternKind: MonthKind<typeof patternSchema> = {
  schema: patternSchema,
  part: pattern,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  refers: { ...RULE_REFERENCES, patterns: patternsReference("shifts") },
  lookBack: (rule) => (rule.patterns ?? []).reduce((most, steps) => Math.max(most, steps.length), 0),
  dutyLimit: ifInRuleSet,
  costsPer: () => "time it happens",
  blanks: (rule) => [
    ...FOR_WHOM,
    "avoid these days in a row, starting",
    ...ON_DAYS,
    ...patternBlanks(STEP_WORDS, rule.patterns),
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: needsPatterns,
  starters: (month) => [
    {
      label: "Pattern to avoid",
      hint: "Such as a night, a day off, then a morning",
      words: "sleep circadian flip sequence",
      fields: { kind: "pattern", patterns: badSleepPatterns(month).slice(0, 1) },
    },
  ],
  sample: (draw) => ({ kind: "pattern", patterns: samplePatterns(draw, "shifts"), weight: draw.weight() }),
};
