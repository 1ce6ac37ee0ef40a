import { z } from "zod";
import type { Path } from "../../shared/faults";
import { indexes } from "../../shared/lists";
import { boundFields, boundsInOrder, id } from "../../shared/schema";
import { bounds, capital, counted } from "../../shared/words";
import { blockList, blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { blocksOn } from "../schedule";
import type { Year } from "../year";
import { distanceOutside, onlyOne, selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

export const countSchema = z
  .strictObject({
    ...selectingFields,
    ...boundFields,
    kind: z.literal("count"),
    window: z.int().min(1).optional(),
    /** People whom `min` does not bind, as after a leave. It still shows in their progress. */
    excused: z.array(id).optional(),
  })
  .check(boundsInOrder);
export type CountRule = z.infer<typeof countSchema>;

/** Each person has `min` to `max` blocks on these services: in the year, or in every `window` blocks in a row. */
export function count(rule: CountRule, year: Year, scope: Scope, path: Path): YearRulePart {
  const excused = new Set(rule.excused?.map((person, i) => year.people.indexOf(person, [...path, "excused", i])));
  const minFor = (person: number): number | undefined => (excused.has(person) ? undefined : rule.min);
  const width = rule.window ?? year.calendar.length;
  const stretches = indexes(Math.max(0, year.calendar.length - width + 1)).map((start) => {
    const blocks = scope.blocks.filter((block) => block >= start && block < start + width);
    const window = rule.window ? indexes(width).map((offset) => start + offset) : undefined;
    return { blocks, window };
  });
  const stretchesOf = (person: number): typeof stretches =>
    stretches.filter(({ blocks, window }) => !scope.waived([person], window ?? blocks));
  const services = servicesPhrase(year, rule.services);
  const when = blocksPhrase(year, rule.blocks);
  const amount = `${bounds(rule.min, rule.max)} ${(rule.max ?? rule.min) === 1 ? "block" : "blocks"}`;
  const within = rule.window ? ` in any ${rule.window} in a row` : "";

  return {
    meaning: capital(
      `${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should have" : "has"} ${amount} of ${services}${when}${within}`,
    ),
    spots: scope.spots,
    check: (schedule) =>
      scope.people.flatMap((person) =>
        stretchesOf(person).flatMap(({ blocks, window }) => {
          const on = blocksOn(schedule, person, blocks, scope.services);
          const units = distanceOutside(on.length, { min: minFor(person), max: rule.max });
          if (!units) return [];
          const over = on.length > (rule.max ?? Infinity);
          const limit = over ? `may have at most ${rule.max}` : `needs ${rule.min}`;
          const span = window ? ` in ${blockList(year, window)}` : when;
          const says = `${year.personName(person)} has ${counted(on.length, "block")} of ${services}${span}, and ${limit}`;
          const spots = (over ? on : window)?.map((block) => year.spot(person, block)) ?? [year.spot(person)];
          return [{ says, spots, units }];
        }),
      ),
    rows({ tally }, add) {
      const choice = onlyOne(scope.services);
      for (const person of scope.people) {
        for (const { blocks, window } of stretchesOf(person)) {
          add(tally([person], blocks, scope.services), minFor(person), rule.max, {
            person,
            period: window?.[0],
            choice,
          });
        }
      }
    },
  };
}

export const countKind: YearKind<typeof countSchema> = {
  schema: countSchema,
  part: count,
  loosening: { staffs: false, bounds: true },
  waives: ({ person, period }) => ({ person, period }),
};
