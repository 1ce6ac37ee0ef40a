import { z } from "zod";
import { faultsOf, type Run } from "@/engine/model/sequences";
import { BOUNDS, either, names, tick } from "../../shared/blanks";
import { memoised, span } from "../../shared/lists";
import { needsBounds, personAndPeriod } from "../../shared/rule-kind";
import { boundFields, boundsInOrder } from "../../shared/schema";
import { sequenceRows } from "../../shared/sequences/rows";
import { betweenLeave, runShapes } from "../../shared/sequences/shapes";
import { bounds, capital, counted, figure } from "../../shared/words";
import { blockList, blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { occupancyOf, rosterOf, trackOf } from "../sequences";
import type { Year } from "../year";
import { EXCEPTION_BLANKS, sampleSelecting, SELECTING_REFERENCES, SERVICES, WHO } from "./fields";
import { selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const runSchema = z
  .strictObject({
    ...selectingFields,
    ...boundFields,
    kind: z.literal("run"),
    off: z.boolean().optional(),
    /** `min` holds at the start of the year too. */
    edges: z.boolean().optional(),
  })
  .check(boundsInOrder)
  .refine(({ off, edges }) => !(off && edges), { path: ["edges"], error: "is for runs on services, not off them" });

/** Each run of blocks on these services, or with `off` on others, is `min` to `max` long. */
function run(rule: z.infer<typeof runSchema>, year: Year, scope: Scope): YearRulePart {
  const { min = 0, max = Infinity } = rule;
  // A leave ends a run and spares it the minimum, as the ends of the year do.
  const shapesOf = memoised((person: number): Run[] => {
    const track = trackOf(year, scope, person);
    const away = (block: number): boolean => year.leave?.blocks[person]!.has(block) ?? false;
    return betweenLeave({ ...track, away }).flatMap(({ first, last }) =>
      runShapes({ ...track, first, last, end: last }, new Set(scope.services), {
        ...rule,
        edges: rule.edges && first === 0,
      }),
    );
  });
  const inARow = `in a row ${rule.off ? "without" : "on"} ${servicesPhrase(year, rule.services)}`;
  const amount = `${bounds(rule.min, rule.max).replace("any number", "any number of")} ${(rule.max ?? min) === 1 ? "block" : "blocks"}`;
  const atStart = rule.edges && min > 1 ? ", at the start of the year too" : "";

  return {
    meaning: capital(
      `${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should have" : "has"} ${amount} ${inARow}${blocksPhrase(year, rule.blocks)}${atStart}`,
    ),
    spots: scope.spots,
    effects: {},
    check: (schedule) =>
      scope.people.flatMap(shapesOf).flatMap((shape) =>
        faultsOf(shape, rosterOf(schedule, shape)).map(({ from, to, units }) => {
          const blocks = span(from, to);
          const allowed = blocks.length > max ? `the most is ${figure(max)}` : `the least is ${figure(min)}`;
          return {
            says: `${year.personName(shape.person)} has ${counted(blocks.length, "block")} ${inARow} (${blockList(year, blocks)}), and ${allowed}`,
            spots: blocks.map((block) => year.spot(shape.person, block)),
            units,
          };
        }),
      ),
    rows(stints, add) {
      for (const shape of scope.people.flatMap(shapesOf))
        sequenceRows(shape, occupancyOf(stints, shape), !!rule.weight, add);
    },
  };
}

export const runKind: YearKind<typeof runSchema> = {
  schema: runSchema,
  part: run,
  loosening: { staffs: false, bounds: true },
  waives: personAndPeriod,
  section: "rules",
  refers: SELECTING_REFERENCES,
  costsPer: () => "block too few or too many",
  onLeave: (rule) => rule,
  blanks: (rule) => [
    "For",
    WHO,
    "allow",
    BOUNDS,
    "blocks in a row",
    either("On or off", rule.off, ["on", "without"], (off) => ({ off, edges: undefined })),
    SERVICES,
    "where they touch",
    names("blocks", "blocks", { everything: "any block" }),
    !rule.off &&
      rule.min !== undefined &&
      tick("The least holds at the start of the year too", rule.edges, (edges) => ({ edges })),
  ],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: needsBounds,
  starters: ({ blocksPerMonth = 1 }) => [
    {
      label: "Blocks in a row",
      hint: "At most two hard months running",
      fields: { kind: "run", services: ["hard"], max: 2 * blocksPerMonth },
    },
    {
      label: "A break between stints",
      hint: "At least two blocks between hard services",
      fields: { kind: "run", services: ["hard"], off: true, min: 2 },
    },
  ],
  sample: (draw) => ({
    kind: "run",
    ...sampleSelecting(draw),
    ...draw.one([{}, { off: true }, { edges: true }]),
    ...draw.bounds(4),
  }),
};
