import { z } from "zod";
import type { Path } from "../../shared/faults";
import { indexes } from "../../shared/lists";
import { id } from "../../shared/schema";
import { listed } from "../../shared/words";
import { whoPhrase } from "../phrases";
import type { Year } from "../year";
import { baseFields, type Scope, type YearKind, type YearRulePart } from "./scope";

export const shareSchema = z.strictObject({
  ...baseFields,
  kind: z.literal("share"),
  pairs: z.array(z.tuple([id, id], "must be a pair of services")).optional(),
});
export type ShareRule = z.infer<typeof shareSchema>;

/** Two different services share a month only if they are one of `pairs`. */
export function share(rule: ShareRule, year: Year, scope: Scope, path: Path): YearRulePart {
  const pairs = (rule.pairs ?? []).map((pair, index) =>
    pair.map((service, side) => year.services.indexOf(service, [...path, "pairs", index, side])),
  );
  const allowed = new Set(pairs.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const clash = (a: number, b: number): boolean => a !== b && !allowed.has(`${a} ${b}`);
  const monthOf = (block: number): number => Math.floor(block / year.blocksPerMonth);
  const together = scope.blocks.flatMap((late) =>
    indexes(late)
      .filter((early) => monthOf(early) === monthOf(late))
      .map((early) => ({ early, late })),
  );
  const togetherFor = (person: number): typeof together =>
    together.filter(({ early, late }) => !scope.waived([person], [early, late]));
  const named = pairs.map((pair) => pair.map(year.serviceName).join(" with "));
  const whose = rule.who?.length ? `For ${whoPhrase(year, rule.who, "all")}, ` : "";
  const sentence = named.length
    ? `${whose ? "only" : "Only"} these may share a month: ${listed(named)}`
    : `${whose ? "no" : "No"} two services share a month`;

  return {
    meaning: whose + sentence,
    spots: scope.spots,
    check: ({ cells }) =>
      scope.people.flatMap((person) =>
        togetherFor(person).flatMap(({ early, late }) =>
          cells[person]![early]!.flatMap((a) =>
            cells[person]![late]!.filter((b) => clash(a, b)).map((b) => ({
              says:
                `${year.personName(person)} has ${year.serviceName(a)} in ${year.blockName(early)} and ` +
                `${year.serviceName(b)} in ${year.blockName(late)}, which cannot share a month`,
              spots: [year.spot(person, early, a), year.spot(person, late, b)],
            })),
          ),
        ),
      ),
    rows({ logic, picks, covering }, add) {
      const clashing = scope.services.map((a) => scope.services.filter((b) => clash(a, b)));
      // A service in one block and all that clash with it in the other are a clique: far tighter than a row a pair.
      const keepApart = (person: number, here: number, there: number): void => {
        const without = (block: number) => (pick: number) =>
          block < picks[pick]!.period || block >= picks[pick]!.period + picks[pick]!.span;
        for (const choice of scope.services) {
          const own = covering(person, here, choice).filter(without(there));
          if (!own.length) continue;
          const others = clashing[choice]!.flatMap((other) => covering(person, there, other)).filter(without(here));
          if (!others.length) continue;
          const clique = here < there ? [...own, ...others] : [...others, ...own];
          add(logic.sum(clique), undefined, 1, { person, period: here, choice });
        }
      };
      for (const person of scope.people) {
        for (const { early, late } of togetherFor(person)) {
          keepApart(person, early, late);
          keepApart(person, late, early);
        }
      }
    },
  };
}

export const shareKind: YearKind<typeof shareSchema> = {
  schema: shareSchema,
  part: share,
  loosening: { staffs: false, bounds: false },
  waives: ({ person, period }) => ({ person, period }),
};
