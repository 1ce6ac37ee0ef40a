import { z } from "zod";
import { faultsOf } from "@/engine/model/sequences";
import type { Path } from "../../shared/faults";
import { memoised, span } from "../../shared/lists";
import { personAndPeriod } from "../../shared/rule-kind";
import { sequenceRows } from "../../shared/sequences/rows";
import { followShape } from "../../shared/sequences/shapes";
import { sampleSteps, stepBlanks, stepsReference } from "../../shared/sequences/steps";
import { blocksPhrase, servicesPhrase, whoPhrase } from "../phrases";
import { occupancyOf, rosterOf, stepsName, trackOf, yearSteps } from "../sequences";
import type { Year } from "../year";
import {
  BLOCKS,
  EXCEPTION_BLANKS,
  firstServices,
  sampleSelecting,
  SELECTING_REFERENCES,
  SERVICES,
  STEP_WORDS,
  STEPS,
  WHO,
} from "./fields";
import { selectingFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const followSchema = z.strictObject({ ...selectingFields, kind: z.literal("follow"), then: STEPS.optional() });

/** Whoever is on one of these services in one of these blocks matches `then` in the blocks after it. */
function follow(rule: z.infer<typeof followSchema>, year: Year, scope: Scope, path: Path): YearRulePart {
  const then = yearSteps(year, rule.then ?? [], [...path, "then"]);
  const shapeOf = memoised((person: number) =>
    followShape(trackOf(year, scope, person), new Set(scope.services), then),
  );
  const what = stepsName(year, rule.then ?? []) || "blocks that are yet to be listed";
  const start = servicesPhrase(year, rule.services);

  return {
    meaning:
      `After a block of ${start}${blocksPhrase(year, rule.blocks)}, ` +
      `${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should have" : "has"} ${what}`,
    spots: scope.spots,
    effects: {},
    check: (schedule) =>
      scope.people.map(shapeOf).flatMap((shape) =>
        faultsOf(shape, rosterOf(schedule, shape)).map(({ from, to }) => ({
          says: `${year.personName(shape.person)} is on ${start} in ${year.blockName(from)}, and does not follow it with ${what}`,
          spots: span(from, Math.min(to, shape.last)).map((block) => year.spot(shape.person, block)),
        })),
      ),
    rows(stints, add) {
      for (const shape of scope.people.map(shapeOf))
        sequenceRows(shape, occupancyOf(stints, shape), !!rule.weight, add);
    },
  };
}

export const followKind: YearKind<typeof followSchema> = {
  schema: followSchema,
  part: follow,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "rules",
  refers: { ...SELECTING_REFERENCES, then: stepsReference("services") },
  costsPer: () => "time it is not followed",
  onLeave: (_, { waived }) => waived,
  blanks: (rule) => [
    "For",
    WHO,
    "whoever is on",
    SERVICES,
    "in",
    BLOCKS,
    "goes on, from the next block:",
    {
      blank: "line",
      label: "The blocks after",
      pieces: stepBlanks(STEP_WORDS, ["then"], rule.then ?? [], (then) => ({ then })),
    },
  ],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: ({ then = [] }) => then.every((step) => step === "any") && "Say what follows in at least one block.",
  starters(year) {
    const [first, next] = firstServices(year);
    // Each block of a long stint is a start, so the service must be able to follow itself.
    const then = (year.services?.[0]?.length ?? 1) > 1 ? [first, next] : [next];
    return [
      {
        label: "What follows a service",
        hint: "Clinic or an elective after nights",
        fields: { kind: "follow", services: [first], then: [then] },
      },
    ];
  },
  sample: (draw) => ({ kind: "follow", ...sampleSelecting(draw), then: sampleSteps(draw, "services") }),
};
