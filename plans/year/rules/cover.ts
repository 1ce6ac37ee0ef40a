import { z } from "zod";
import { addSums } from "@/engine/model/builder";
import { BOUNDS, either, names } from "../../shared/blanks";
import { isOf, needsBounds, type WithoutId } from "../../shared/rule-kind";
import { boundFields, boundsInOrder } from "../../shared/schema";
import { bounds, capital, counted, listed } from "../../shared/words";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { isOn } from "../schedule";
import { words, type Year } from "../year";
import { BLOCKS, firstServices, sampleSelecting, SELECTING_REFERENCES, SERVICES } from "./fields";
import {
  coverException,
  distanceOutside,
  onlyOne,
  selectingFields,
  type Scope,
  type YearKind,
  type YearRulePart,
} from "./scope";

const coverSchema = z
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
function cover(rule: CoverRule, year: Year, scope: Scope): YearRulePart {
  const pools = rule.together ? [scope.services] : scope.services.map((service) => [service]);
  const poolsIn = (block: number): number[][] => pools.filter((pool) => !scope.waived(scope.people, [block], pool));
  const kind = whoPhrase(year, rule.who, "all").replace(/^all /, "");
  const staff = new Set(scope.people);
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
    effects: {
      staffing: rule.together && several ? undefined : rule,
      places: (block) =>
        (scope.blocks.includes(block) ? poolsIn(block) : []).map((choices) => ({
          people: staff,
          choices,
          min: rule.min,
          max: rule.max,
          excuses: (person) => scope.waived([person], [block], choices),
        })),
    },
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
  section: "coverage",
  refers: SELECTING_REFERENCES,
  costsPer: () => "resident over or under",
  onLeave: (rule) => rule,
  blanks: (rule) => [
    "In",
    BLOCKS,
    "give",
    SERVICES,
    either("Each or together", rule.together, ["each", "between them"], (together) => ({ together })),
    BOUNDS,
    "of",
    names("people", "who", { everything: "all residents" }),
  ],
  exceptionBlanks: () => ["for", SERVICES, "in", BLOCKS],
  missing: needsBounds,
  starters(year) {
    const fields: WithoutId<CoverRule> = { kind: "cover", services: [firstServices(year)[0]], min: 1 };
    return [
      { label: "Coverage in total", hint: "Eight to ten on wards", fields },
      { label: "Coverage by level", hint: "A senior in every block", fields: { ...fields, who: ["senior"] } },
    ];
  },
  sample: (draw) => ({ kind: "cover", ...sampleSelecting(draw), ...draw.bounds(2), together: draw.flag(50) }),
};

export const isCover = isOf(coverKind);
