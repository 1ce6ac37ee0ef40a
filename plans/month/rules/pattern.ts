import { z } from "zod";
import type { Literal } from "@/engine/model/types";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { weightField } from "../../shared/schema";
import { span } from "../calendar";
import type { Context } from "../context";
import { NEVER } from "../exceptions";
import { monthRuleFields, patterns } from "../fields";
import { finderOf, type Placement } from "../occurrences";
import type { Resident } from "../residents";
import { daysName, never, sentence } from "../sentences";
import { scopeOf, type MonthKind, type MonthRulePart } from "./rule";

export const patternSchema = z.strictObject({
  kind: z.literal("pattern"),
  ...monthRuleFields,
  patterns,
  ...weightField,
});

export function pattern(rule: z.infer<typeof patternSchema>, context: Context, path: Path): MonthRulePart {
  const { people, waivers, spots } = scopeOf(context, rule, path);
  const finder = finderOf(context, rule, path);
  const lastDay = ({ pattern, day }: Placement): number => day + pattern.length - 1;
  const stands = (resident: Resident): ((at: Placement) => boolean) => {
    const waived = waivers.of(resident);
    return (at) => waived === NEVER || !waived(span(at.day, lastDay(at)), at.pattern.shifts);
  };
  const starting = rule.days?.length ? `, starting ${describeDays(rule.days)}` : "";
  const avoided = finder.patterns.map(({ says }) => says).join("; or ") || "a pattern that is yet to be listed";

  return {
    meaning: sentence(never(context, rule.who, "has"), avoided) + starting,
    effects: {},
    spots: () => spots(new Set(finder.patterns.flatMap(({ shifts }) => shifts))),
    check: (schedule) =>
      people.flatMap((resident) =>
        finder
          .find(resident, schedule.withHistory(resident))
          .filter(stands(resident))
          .map((at) => {
            const cells = context.spots(resident, at.slots);
            return {
              says: `${resident.name} would have ${at.pattern.says} (${daysName(context, at.day, lastDay(at))})`,
              spots: cells.length ? cells : [context.spot(resident, lastDay(at))],
            };
          }),
      ),
    rows(v, add) {
      for (const resident of people) {
        for (const at of finder.placements(resident).filter(stands(resident))) {
          const literals: Literal[] = [];
          const signs: number[] = [];
          for (const { offset, shifts } of at.pattern.steps) {
            for (const term of v.worksTerms(resident, at.day + offset, shifts)) {
              literals.push(term);
              signs.push(shifts ? 1 : -1);
            }
          }
          const worked = at.pattern.steps.filter(({ shifts }) => shifts).length;
          add(v.logic.sum(literals, signs), undefined, worked - 1, v.about(resident, lastDay(at)));
        }
      }
    },
  };
}

export const patternKind: MonthKind<typeof patternSchema> = {
  schema: patternSchema,
  part: pattern,
  loosening: { staffs: false, bounds: false },
  waives: ({ person, period }) => ({ person, period }),
};
