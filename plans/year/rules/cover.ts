import { z } from "zod";
import { boundFields, boundsInOrder } from "../../shared/schema";
import { bounds, capital, counted, listed } from "../../shared/words";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { isOn } from "../schedule";
import { words, type Year } from "../year";
import { coverException, distanceOutside, onlyOne, selectingFields, type Scope, type YearRulePart } from "./scope";

export const coverSchema = z
  .strictObject({
    ...selectingFields,
    ...boundFields,
    kind: z.literal("cover"),
    together: z.boolean().optional(),
    except: z.array(coverException).optional(),
  })
  .check(boundsInOrder);
export type CoverRule = z.infer<typeof coverSchema>;

/** In each block, each service (or all of them together) has `min` to `max` of these people. */
export function cover(rule: CoverRule, year: Year, scope: Scope): YearRulePart {
  const pools = rule.together ? [scope.services] : scope.services.map((service) => [service]);
  const poolsIn = (block: number): number[][] => pools.filter((pool) => !scope.waived(scope.people, [block], pool));
  const kind = whoPhrase(year, rule.who, "all").replace(/^all /, "");
  const several = scope.services.length > 1;
  const subject = servicesPhrase(year, rule.services)
    .replace(/^any service/, "all services")
    .replace(" or ", " and ");
  const verb = `${several ? (rule.together ? "together " : "each ") : ""}${rule.weight ? "should have" : several ? "have" : "has"}`;
  const named = rule.who?.some((name) => !name.startsWith("!") && !year.people.isTag(name));
  const people = named ? `of ${kind}` : (rule.max ?? rule.min) === 1 ? kind.replace("residents", "resident") : kind;

  return {
    meaning: capital(
      `${subject} ${verb} ${bounds(rule.min, rule.max)} ${people}${blocksPhrase(year, rule.blocks) || " in every block"}`,
    ),
    spots: scope.spots,
    check: (schedule) =>
      scope.blocks.flatMap((block) =>
        poolsIn(block).flatMap((pool) => {
          const there = pool.flatMap((service) =>
            scope.people
              .filter((person) => isOn(schedule, person, block, service))
              .map((person) => ({ person, service })),
          );
          const units = distanceOutside(there.length, rule);
          if (!units) return [];
          const over = there.length > (rule.max ?? Infinity);
          const have = rule.who?.length ? `${there.length} of the ${kind}` : counted(there.length, words.person);
          const limit = over ? `can take at most ${rule.max}` : `${pool.length > 1 ? "need" : "needs"} ${rule.min}`;
          const name = listed(pool.map(year.serviceName)) || subject;
          const spots = over
            ? there.map(({ person, service }) => year.spot(person, block, service))
            : pool.map((service) => year.spot(undefined, block, service));
          const has = pool.length > 1 ? "have" : "has";
          return [{ says: `${name} ${has} ${have} in ${year.blockName(block)}, and ${limit}`, spots, units }];
        }),
      ),
    rows({ tally }, add) {
      for (const period of scope.blocks) {
        for (const pool of poolsIn(period)) {
          add(tally(scope.people, [period], pool), rule.min, rule.max, { period, choice: onlyOne(pool) });
        }
      }
    },
  };
}
