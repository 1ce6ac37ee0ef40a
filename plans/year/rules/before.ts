import { z } from "zod";
import { addSums } from "@/engine/model/builder";
import { names, oneOf, tick, wholeNumber } from "../../shared/blanks";
import type { Path } from "../../shared/faults";
import { indexes } from "../../shared/lists";
import { idOf, selectorOf } from "../../shared/references";
import { isOf, personAndPeriod } from "../../shared/rule-kind";
import { id, text } from "../../shared/schema";
import { capital, counted } from "../../shared/words";
import { servicesPhrase, whoPhrase } from "../phrases";
import { blocksOn } from "../schedule";
import type { Year } from "../year";
import { BASE_REFERENCES, EXCEPTION_BLANKS, firstServices, WHO } from "./fields";
import { baseFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const beforeSchema = z.strictObject({
  ...baseFields,
  kind: z.literal("before"),
  first: z.union([id, z.array(text)], { error: 'must be a service, or a list such as ["wards", "icu"]' }),
  then: id,
  min: z.int().min(0).max(1e6).optional(),
});
export type BeforeRule = z.infer<typeof beforeSchema>;

/** `first` as a selector. */
export const firstOf = ({ first }: Pick<BeforeRule, "first">): string[] => [first].flat();

/** Every block of `then` comes after `min` blocks of `first`, in this year or earlier ones. */
function before(rule: BeforeRule, year: Year, scope: Scope, path: Path): YearRulePart {
  const { min = 1 } = rule;
  const at = [...path, "first"];
  const first = Array.isArray(rule.first)
    ? year.services.select(rule.first, at)
    : [year.services.indexOf(rule.first, at)];
  const then = year.services.indexOf(rule.then, [...path, "then"]);
  const services = Array.isArray(rule.first) ? servicesPhrase(year, rule.first) : year.serviceName(first[0]!);
  const firstName = min === 1 ? services : `${counted(min, "block")} of ${services}`;
  const thenName = year.serviceName(then);
  const owed = (person: number): number => min - year.done(person, first);
  const blocksOf = (person: number): number[] => scope.blocks.filter((block) => !scope.waived([person], [block]));

  return {
    meaning: capital(`${whoPhrase(year, rule.who, "each")} has ${firstName} before any ${thenName}`),
    spots: () =>
      scope
        .spots()
        .flatMap((spot) => [...first, then].map((service) => ({ ...spot, choice: year.services.items[service]!.id }))),
    effects: {},
    check: (schedule) =>
      scope.people.flatMap((person) =>
        blocksOn(schedule, person, blocksOf(person), [then])
          .filter((block) => blocksOn(schedule, person, indexes(block), first).length < owed(person))
          .map((block) => ({
            says: `${year.personName(person)} is on ${thenName} in ${year.blockName(block)} without having had ${firstName}`,
            spots: [year.spot(person, block, then)],
          })),
      ),
    rows({ logic, tally }, add) {
      for (const person of scope.people) {
        const needed = owed(person);
        for (const period of needed > 0 ? blocksOf(person) : []) {
          // Capped: half of a long stint must not pay for a whole prerequisite in the relaxation.
          const { vars, coefs } = tally([person], indexes(period), first);
          const earlier = logic.sum(
            vars,
            coefs.map((blocks) => Math.min(blocks, needed)),
          );
          const unprepared = addSums([tally([person], [period], [then]), earlier], [needed, -1]);
          add(unprepared, undefined, 0, { person, period, choice: then });
        }
      }
    },
  };
}

const isLeftOut = (name: string): boolean => name.startsWith("!");

const oneFirst = (rule: BeforeRule, services: readonly { id: string }[]): string | undefined =>
  (services.find((service) => firstOf(rule).includes(service.id)) ?? services[0])?.id;

export const beforeKind: YearKind<typeof beforeSchema> = {
  schema: beforeSchema,
  part: before,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "requirements",
  refers: {
    ...BASE_REFERENCES,
    first: (first, keeps) =>
      Array.isArray(first)
        ? (selectorOf("services")(first, keeps) ?? (first.every(isLeftOut) ? [] : null))
        : idOf("services")(first, keeps),
    then: idOf("services"),
  },
  costsPer: () => undefined,
  onLeave: (rule) => rule,
  blanks: (rule, { services = [] }) => [
    "For",
    WHO,
    ...(Array.isArray(rule.first)
      ? [
          "at least",
          wholeNumber("Blocks that come first", "min"),
          "blocks of",
          names("services", "first", { label: "Comes first", required: true }),
          "come",
        ]
      : [
          rule.min === undefined ? "a block of" : `${counted(rule.min, "block")} of`,
          oneOf("Comes first", rule.first, services, (first) => ({ first })),
          "comes",
        ]),
    "before any of",
    oneOf("Comes later", rule.then, services, (then) => ({ then })),
    tick("Several blocks come first, or any of several services will do", Array.isArray(rule.first), (several) =>
      several ? { first: firstOf(rule), min: rule.min ?? 1 } : { first: oneFirst(rule, services), min: undefined },
    ),
  ],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: () => false,
  starters(year) {
    const [first, then] = firstServices(year);
    return [
      { label: "Prerequisite", hint: "Wards before nights", fields: { kind: "before", who: ["pgy1"], first, then } },
      {
        label: "Experience first",
        hint: "Two blocks of wards or ICU before nights, counting earlier years",
        fields: { kind: "before", first: [first], min: 2, then },
      },
    ];
  },
  sample: (draw) => ({
    kind: "before",
    first: draw.names("services") ?? draw.id("services"),
    then: draw.id("services"),
    min: draw.maybe(50, () => draw.upTo(3)),
  }),
};

export const isBefore = isOf(beforeKind);
