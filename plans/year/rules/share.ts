import { z } from "zod";
import { oneOf, type Blanks } from "../../shared/blanks";
import type { Path } from "../../shared/faults";
import { indexes } from "../../shared/lists";
import { isOf, personAndPeriod } from "../../shared/rule-kind";
import { id } from "../../shared/schema";
import { listed } from "../../shared/words";
import { whoPhrase } from "../phrases";
import type { YearProblem } from "../schema";
import type { Year } from "../year";
import { BASE_REFERENCES, EXCEPTION_BLANKS, firstServices, WHO } from "./fields";
import { baseFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const shareSchema = z.strictObject({
  ...baseFields,
  kind: z.literal("share"),
  pairs: z.array(z.tuple([id, id], "must be a pair of services")).optional(),
});
export type ShareRule = z.infer<typeof shareSchema>;

/** Two different services share a month only if they are one of `pairs`. */
function share(rule: ShareRule, year: Year, scope: Scope, path: Path): YearRulePart {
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
    effects: {},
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

function pairBlanks({ pairs = [] }: ShareRule, year: YearProblem): Blanks<ShareRule> {
  const lines = pairs.map(([one, other], at): Blanks<ShareRule>[number] => ({
    blank: "line",
    pieces: [
      oneOf(`Pair ${at + 1}, one service`, one, year.services, (next) => ({ pairs: pairs.with(at, [next, other]) })),
      "with",
      oneOf(`Pair ${at + 1}, the other`, other, year.services, (next) => ({ pairs: pairs.with(at, [one, next]) })),
      { blank: "button", label: `Remove pair ${at + 1}`, icon: "remove", set: { pairs: pairs.toSpliced(at, 1) } },
    ],
  }));
  const set = { pairs: [...pairs, firstServices(year)] };
  return [...lines, { blank: "button", label: "Add a pair", icon: "add", worded: true, set }];
}

export const shareKind: YearKind<typeof shareSchema> = {
  schema: shareSchema,
  part: share,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "rules",
  refers: {
    ...BASE_REFERENCES,
    pairs: (pairs, keeps) => pairs.filter((pair) => pair.every((service) => keeps("services", service))),
  },
  costsPer: () => undefined,
  onLeave: (_, { waived }) => waived,
  blanks: (rule, year) => ["For", WHO, "only these may share a month:", ...pairBlanks(rule, year)],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: () => false,
  starters: (year) =>
    (year.blocksPerMonth ?? 1) > 1
      ? [
          {
            label: "Half months that pair",
            hint: "Which services may share a month",
            fields: { kind: "share", pairs: [firstServices(year)] },
          },
        ]
      : [],
  sample: (draw) => ({
    kind: "share",
    pairs: draw.many(draw.upTo(2), () => [draw.id("services"), draw.id("services")]),
  }),
};

export const isShare = isOf(shareKind);
