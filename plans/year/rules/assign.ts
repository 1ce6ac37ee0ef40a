import { z } from "zod";
import { capital } from "../../shared/words";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { blocksOn } from "../schedule";
import type { Year } from "../year";
import { onlyOne, selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

export const assignSchema = z.strictObject({ ...selectingFields, kind: z.literal("assign") });
export type AssignRule = z.infer<typeof assignSchema>;

/** In each of these blocks, each of these people is on one of these services. */
export function assign(rule: AssignRule, year: Year, scope: Scope): YearRulePart {
  const blocksOf = (person: number): number[] => scope.blocks.filter((block) => !scope.waived([person], [block]));
  const services = servicesPhrase(year, rule.services);
  const when = blocksPhrase(year, rule.blocks) || " all year";
  return {
    meaning: capital(`${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should be" : "is"} on ${services}${when}`),
    spots: scope.spots,
    check: (schedule) =>
      scope.people.flatMap((person) =>
        blocksOf(person)
          .filter((block) => !blocksOn(schedule, person, [block], scope.services).length)
          .map((block) => ({
            says: `${year.personName(person)} should be on ${services} in ${year.blockName(block)}`,
            spots: [year.spot(person, block)],
          })),
      ),
    rows({ tally }, add) {
      const choice = onlyOne(scope.services);
      for (const person of scope.people) {
        for (const period of blocksOf(person)) {
          add(tally([person], [period], scope.services), 1, undefined, { person, period, choice });
        }
      }
    },
  };
}

export const assignKind: YearKind<typeof assignSchema> = {
  schema: assignSchema,
  part: assign,
  loosening: { staffs: false, bounds: false },
  waives: ({ person, period }) => ({ person, period }),
};
