import { z } from "zod";
import { isOf, personAndPeriod } from "../../shared/rule-kind";
import { capital } from "../../shared/words";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import type { Year } from "../year";
import { BLOCKS, EXCEPTION_BLANKS, firstCell, sampleSelecting, SELECTING_REFERENCES, SERVICES, WHO } from "./fields";
import { onlyOne, selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const forbidSchema = z.strictObject({ ...selectingFields, kind: z.literal("forbid") });
export type ForbidRule = z.infer<typeof forbidSchema>;

/** These people are on none of these services in these blocks. */
function forbid(rule: ForbidRule, year: Year, scope: Scope): YearRulePart {
  const blocksOf = (person: number): number[] => scope.blocks.filter((block) => !scope.waived([person], [block]));
  const verb = rule.weight ? "should stay off" : "stays off";
  return {
    meaning: capital(
      `${whoPhrase(year, rule.who, "each")} ${verb} ${servicesPhrase(year, rule.services)}${blocksPhrase(year, rule.blocks)}`,
    ),
    spots: scope.spots,
    effects: {
      allows: (person, block, service) =>
        !scope.services.includes(service) || !scope.blocks.includes(block) || scope.waived([person], [block]),
    },
    check: (schedule) =>
      scope.people.flatMap((person) =>
        blocksOf(person).flatMap((block) =>
          schedule.cells[person]![block]!.filter((service) => scope.services.includes(service)).map((service) => ({
            says: `${year.personName(person)} should not be on ${year.serviceName(service)} in ${year.blockName(block)}`,
            spots: [year.spot(person, block, service)],
          })),
        ),
      ),
    rows({ tally }, add) {
      const choice = onlyOne(scope.services);
      for (const person of scope.people) {
        for (const period of blocksOf(person)) {
          add(tally([person], [period], scope.services), undefined, 0, { person, period, choice });
        }
      }
    },
  };
}

export const forbidKind: YearKind<typeof forbidSchema> = {
  schema: forbidSchema,
  part: forbid,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "rules",
  refers: SELECTING_REFERENCES,
  costsPer: () => "block",
  onLeave: (rule) => rule,
  blanks: () => ["Keep", WHO, "off", SERVICES, "in", BLOCKS],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: () => false,
  starters: (year) => [
    {
      label: "Keep someone off a service",
      hint: "No nights before the boards",
      fields: { kind: "forbid", ...firstCell(year) },
    },
  ],
  sample: (draw) => ({ kind: "forbid", ...sampleSelecting(draw) }),
};

export const isForbid = isOf(forbidKind);
