import { z } from "zod";
import { isOf, personAndPeriod } from "../../shared/rule-kind";
import { capital } from "../../shared/words";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { blocksOn } from "../schedule";
import type { Year } from "../year";
import { BLOCKS, EXCEPTION_BLANKS, firstCell, sampleSelecting, SELECTING_REFERENCES, SERVICES, WHO } from "./fields";
import { onlyOne, selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const assignSchema = z.strictObject({ ...selectingFields, kind: z.literal("assign") });
export type AssignRule = z.infer<typeof assignSchema>;

/** In each of these blocks, each of these people is on one of these services. */
function assign(rule: AssignRule, year: Year, scope: Scope): YearRulePart {
  const blocksOf = (person: number): number[] => scope.blocks.filter((block) => !scope.waived([person], [block]));
  const services = servicesPhrase(year, rule.services);
  const when = blocksPhrase(year, rule.blocks) || " all year";
  return {
    meaning: capital(`${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should be" : "is"} on ${services}${when}`),
    spots: scope.spots,
    effects: {
      allows: (person, block, service) =>
        scope.services.includes(service) || !scope.blocks.includes(block) || scope.waived([person], [block]),
    },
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
  waives: personAndPeriod,
  section: "rules",
  refers: SELECTING_REFERENCES,
  costsPer: () => "block",
  onLeave: (rule, { service, waived }) => (rule.services?.join() === service ? rule : waived),
  blanks: () => ["Put", WHO, "on", SERVICES, "in", BLOCKS],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: () => false,
  starters: (year) => [
    {
      label: "Put someone on a service",
      hint: "An away rotation in March",
      fields: { kind: "assign", ...firstCell(year) },
    },
  ],
  sample: (draw) => ({ kind: "assign", ...sampleSelecting(draw) }),
};

export const isAssign = isOf(assignKind);
