import { z } from "zod";
import { addSums } from "@/engine/model/builder";
import { boundFields, boundsInOrder } from "../../shared/schema";
import { bounds, capital, counted, listed } from "../../shared/words";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { isOn } from "../schedule";
import { words, type Year } from "../year";
import {
  coverException,
  distanceOutside,
  onlyOne,
  selectingFields,
  type Scope,
  type YearKind,
  type YearRulePart,
} from "./scope";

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

/**
 * In each block, each service (or all of them together) has `min` to `max` of these people. A shortfall is nobody's
 * in particular, so it takes an exception for all of them. An excess concerns those who are there.
 */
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
          if (over && there.some(({ person }) => scope.waived([person], [block], pool))) return [];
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
          const about = { period, choice: onlyOne(pool) };
          const team = tally(scope.people, [period], pool);
          const excused = rule.except ? scope.people.filter((person) => scope.waived([person], [period], pool)) : [];
          if (rule.max === undefined || !excused.length) add(team, rule.min, rule.max, about);
          else {
            add(team, rule.min, undefined, about);
            add(addSums([team, tally(excused, [period], pool)], [1, -scope.people.length]), undefined, rule.max, about);
          }
        }
      }
    },
  };
}

export const coverKind: YearKind<typeof coverSchema> = {
  schema: coverSchema,
  part: cover,
  loosening: { staffs: true, bounds: true },
  waives: ({ period, choice }) => ({ period, choice }),
};
