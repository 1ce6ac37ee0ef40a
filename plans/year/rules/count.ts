import { z } from "zod";
import { BOUNDS, choice, wholeNumber, type Blanks } from "../../shared/blanks";
import type { Path } from "../../shared/faults";
import { indexes } from "../../shared/lists";
import { idOf, someOf } from "../../shared/references";
import { isOf, needsBounds, personAndPeriod } from "../../shared/rule-kind";
import { boundFields, boundsInOrder, id } from "../../shared/schema";
import { bounds, capital, counted } from "../../shared/words";
import { blockList, blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { blocksOn } from "../schedule";
import type { YearProblem } from "../schema";
import type { Year } from "../year";
import {
  BLOCKS,
  EXCEPTION_BLANKS,
  firstServices,
  sampleSelecting,
  SELECTING_REFERENCES,
  SERVICES,
  WHO,
} from "./fields";
import { distanceOutside, onlyOne, selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const countSchema = z
  .strictObject({
    ...selectingFields,
    ...boundFields,
    kind: z.literal("count"),
    window: z.int().min(1).optional(),
    /** Their blocks from earlier years count too. */
    overall: z.boolean().optional(),
    /** People whom `min` does not bind, as after a leave. It still shows in their progress. */
    excused: z.array(id).optional(),
  })
  .check(boundsInOrder)
  .refine(({ overall, window }) => !(overall && window), {
    path: ["overall"],
    error: "counts earlier years, so it takes no window",
  });
export type CountRule = z.infer<typeof countSchema>;

/** Each person has `min` to `max` blocks on these services: in the year, or in every `window` blocks in a row. */
function count(rule: CountRule, year: Year, scope: Scope, path: Path): YearRulePart {
  const excused = new Set(rule.excused?.map((person, i) => year.people.indexOf(person, [...path, "excused", i])));
  const minFor = (person: number): number | undefined => (excused.has(person) ? undefined : rule.min);
  const earlier = (person: number): number => (rule.overall ? year.done(person, scope.services) : 0);
  const width = rule.window ?? year.calendar.length;
  const stretches = indexes(Math.max(0, year.calendar.length - width + 1)).map((start) => {
    const blocks = scope.blocks.filter((block) => block >= start && block < start + width);
    const window = rule.window ? indexes(width).map((offset) => start + offset) : undefined;
    return { blocks, window };
  });
  const stretchesOf = (person: number): typeof stretches =>
    stretches.filter(({ blocks, window }) => !scope.waived([person], window ?? blocks));
  const services = servicesPhrase(year, rule.services);
  const when = blocksPhrase(year, rule.blocks) + (rule.overall ? ", counting earlier years" : "");
  const amount = `${bounds(rule.min, rule.max)} ${(rule.max ?? rule.min) === 1 ? "block" : "blocks"}`;
  const within = rule.window ? ` in any ${rule.window} in a row` : "";

  return {
    meaning: capital(
      `${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should have" : "has"} ${amount} of ${services}${when}${within}`,
    ),
    spots: scope.spots,
    effects: {
      allows:
        rule.max === 0 || rule.overall
          ? (person, block, service) =>
              earlier(person) < (rule.max ?? Infinity) ||
              !scope.services.includes(service) ||
              !scope.blocks.includes(block) ||
              scope.waived([person], scope.blocks)
          : undefined,
      // A requirement is a count over the year that asks something of them, or that they exceed.
      progress(schedule, person) {
        if (rule.window || !scope.people.includes(person) || scope.waived([person], scope.blocks)) return [];
        const have = earlier(person) + blocksOn(schedule, person, scope.blocks, scope.services).length;
        if (!rule.min && have <= (rule.max ?? Infinity)) return [];
        return [{ name: capital(services + when), have, min: rule.min, max: rule.max }];
      },
    },
    check: (schedule) =>
      scope.people.flatMap((person) =>
        stretchesOf(person).flatMap(({ blocks, window }) => {
          const on = blocksOn(schedule, person, blocks, scope.services);
          const have = earlier(person) + on.length;
          const units = distanceOutside(have, { min: minFor(person), max: rule.max });
          if (!units) return [];
          const over = have > (rule.max ?? Infinity);
          const limit = over ? `may have at most ${rule.max}` : `needs ${rule.min}`;
          const span = window ? ` in ${blockList(year, window)}` : when;
          const says = `${year.personName(person)} has ${counted(have, "block")} of ${services}${span}, and ${limit}`;
          const spots = (over && on.length ? on : window)?.map((block) => year.spot(person, block)) ?? [
            year.spot(person),
          ];
          return [{ says, spots, units }];
        }),
      ),
    rows({ tally }, add) {
      const choice = onlyOne(scope.services);
      for (const person of scope.people) {
        for (const { blocks, window } of stretchesOf(person)) {
          const sum = { ...tally([person], blocks, scope.services), constant: earlier(person) };
          add(sum, minFor(person), rule.max, {
            person,
            period: window?.[0],
            choice,
          });
        }
      }
    },
  };
}

function excusedBlanks({ excused = [] }: CountRule, { people = [] }: YearProblem): Blanks<CountRule> {
  return people
    .filter((person) => excused.includes(person.id))
    .map(({ id: person, name = person }) => {
      const set = { excused: excused.filter((other) => other !== person) };
      const stop = { blank: "button", label: `Stop excusing ${name}`, icon: "remove", set } as const;
      return { blank: "line", pieces: [`${name} is excused from the minimum.`, stop] };
    });
}

const TIMES = [
  ["year", "over the year"],
  ["window", "in any"],
  ["overall", "over their whole residency"],
] as const;

export const countKind: YearKind<typeof countSchema> = {
  schema: countSchema,
  part: count,
  loosening: { staffs: false, bounds: true },
  waives: personAndPeriod,
  section: "requirements",
  refers: { ...SELECTING_REFERENCES, excused: someOf(idOf("people")) },
  costsPer: () => "block over or under",
  onLeave: (rule, { people }) => ({ ...rule, excused: [...(rule.excused ?? []), ...people] }),
  blanks: (rule, year) => [
    "Give",
    WHO,
    BOUNDS,
    "blocks of",
    SERVICES,
    choice(
      "Over what time",
      rule.overall ? "overall" : rule.window === undefined ? "year" : "window",
      TIMES,
      (time) => ({
        window: time === "window" ? 3 : undefined,
        overall: time === "overall" || undefined,
      }),
    ),
    rule.window !== undefined && wholeNumber("Blocks in a row", "window"),
    rule.window === undefined ? "counting" : "in a row, counting",
    BLOCKS,
    ...excusedBlanks(rule, year),
  ],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: needsBounds,
  starters(year) {
    const { blocksPerMonth = 1 } = year;
    return [
      {
        label: "Blocks of a service",
        hint: "Two to three blocks of wards",
        fields: { kind: "count", services: [firstServices(year)[0]], min: 1 },
      },
      {
        label: "Blocks by graduation",
        hint: "Three blocks of ICU in all, counting earlier years",
        fields: { kind: "count", who: ["pgy3"], services: [firstServices(year)[0]], min: 3, overall: true },
      },
      {
        label: "Spacing",
        hint: "Never three hard months in a row",
        fields: { kind: "count", services: ["hard"], window: 3 * blocksPerMonth, max: 2 * blocksPerMonth },
      },
    ];
  },
  sample: (draw) => ({
    kind: "count",
    ...sampleSelecting(draw),
    ...draw.bounds(3),
    excused: draw.maybe(30, () => [draw.id("people")]),
    ...draw.one([{}, { overall: true }, { window: 1 + draw.upTo(6) }, { window: 1 + draw.upTo(6) }]),
  }),
};

export const isCount = isOf(countKind);
