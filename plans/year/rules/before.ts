import { z } from "zod";
import { addSums } from "@/engine/model/builder";
import { oneOf } from "../../shared/blanks";
import type { Path } from "../../shared/faults";
import { indexes } from "../../shared/lists";
import { idOf } from "../../shared/references";
import { isOf, personAndPeriod } from "../../shared/rule-kind";
import { id } from "../../shared/schema";
import { capital } from "../../shared/words";
import { whoPhrase } from "../phrases";
import { blocksOn } from "../schedule";
import type { Year } from "../year";
import { BASE_REFERENCES, EXCEPTION_BLANKS, firstServices, WHO } from "./fields";
import { baseFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const beforeSchema = z.strictObject({ ...baseFields, kind: z.literal("before"), first: id, then: id });
export type BeforeRule = z.infer<typeof beforeSchema>;

/** Every block of `then` comes after some block of `first`. */
function before(rule: BeforeRule, year: Year, scope: Scope, path: Path): YearRulePart {
  const first = year.services.indexOf(rule.first, [...path, "first"]);
  const then = year.services.indexOf(rule.then, [...path, "then"]);
  const [firstName, thenName] = [year.serviceName(first), year.serviceName(then)];
  const blocksOf = (person: number): number[] => scope.blocks.filter((block) => !scope.waived([person], [block]));

  return {
    meaning: capital(`${whoPhrase(year, rule.who, "each")} has ${firstName} before any ${thenName}`),
    spots: () => scope.spots().flatMap((spot) => [rule.first, rule.then].map((choice) => ({ ...spot, choice }))),
    effects: {},
    check: (schedule) =>
      scope.people.flatMap((person) =>
        blocksOn(schedule, person, blocksOf(person), [then])
          .filter((block) => !blocksOn(schedule, person, indexes(block), [first]).length)
          .map((block) => ({
            says: `${year.personName(person)} is on ${thenName} in ${year.blockName(block)} without having had ${firstName}`,
            spots: [year.spot(person, block, then)],
          })),
      ),
    rows({ logic, tally }, add) {
      for (const person of scope.people) {
        for (const period of blocksOf(person)) {
          // Stints, not blocks: half of a long stint must not pay for a whole prerequisite in the relaxation.
          const earlier = logic.sum(tally([person], indexes(period), [first]).vars);
          const unprepared = addSums([tally([person], [period], [then]), earlier], [1, -1]);
          add(unprepared, undefined, 0, { person, period, choice: then });
        }
      }
    },
  };
}

export const beforeKind: YearKind<typeof beforeSchema> = {
  schema: beforeSchema,
  part: before,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "requirements",
  refers: { ...BASE_REFERENCES, first: idOf("services"), then: idOf("services") },
  costsPer: () => undefined,
  onLeave: (rule) => rule,
  blanks: (rule, { services }) => [
    "For",
    WHO,
    "a block of",
    oneOf("Comes first", rule.first, services, (first) => ({ first })),
    "comes before any of",
    oneOf("Comes later", rule.then, services, (then) => ({ then })),
  ],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: () => false,
  starters(year) {
    const [first, then] = firstServices(year);
    return [
      { label: "Prerequisite", hint: "Wards before nights", fields: { kind: "before", who: ["pgy1"], first, then } },
    ];
  },
  sample: (draw) => ({ kind: "before", first: draw.id("services"), then: draw.id("services") }),
};

export const isBefore = isOf(beforeKind);
