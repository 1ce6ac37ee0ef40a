import { z } from "zod";
import { faultsOf, type Pattern } from "@/engine/model/sequences";
import type { Path } from "../../shared/faults";
import { memoised, span } from "../../shared/lists";
import { personAndPeriod } from "../../shared/rule-kind";
import { selector, weightField } from "../../shared/schema";
import { sequenceRows } from "../../shared/sequences/rows";
import { patternShape } from "../../shared/sequences/shapes";
import { needsPatterns, patternBlanks, patternsReference, samplePatterns } from "../../shared/sequences/steps";
import { capital } from "../../shared/words";
import { blockList, blocksPhrase, whoPhrase } from "../phrases";
import { occupancyOf, rosterOf, stepsName, trackOf, yearSteps } from "../sequences";
import type { Year } from "../year";
import { BASE_REFERENCES, BLOCKS, EXCEPTION_BLANKS, firstServices, SELECTORS, STEP_WORDS, STEPS, WHO } from "./fields";
import { baseFields, type Scope, type YearKind, type YearRulePart } from "./scope";

const patternSchema = z.strictObject({
  ...baseFields,
  ...weightField,
  kind: z.literal("pattern"),
  blocks: selector,
  patterns: z.array(STEPS.min(1, "a pattern needs at least one step")).optional(),
});

/** None of the patterns occurs, starting in one of these blocks. */
function pattern(rule: z.infer<typeof patternSchema>, year: Year, scope: Scope, path: Path): YearRulePart {
  const patterns = (rule.patterns ?? []).map((written, at) => ({
    steps: yearSteps(year, written, [...path, "patterns", at]),
    says: stepsName(year, written),
  }));
  const shapesOf = memoised((person: number): Pattern[] =>
    patterns.map(({ steps }) => patternShape(trackOf(year, scope, person), steps)),
  );
  const avoided = patterns.map(({ says }) => says).join("; or ") || "a pattern that is yet to be listed";
  const when = blocksPhrase(year, rule.blocks);

  return {
    meaning: capital(
      `${whoPhrase(year, rule.who, "each")} ${rule.weight ? "should avoid" : "avoids"} ${avoided}${when && `, starting${when}`}`,
    ),
    spots: scope.spots,
    effects: {},
    check: (schedule) =>
      scope.people.flatMap((person) =>
        shapesOf(person).flatMap((shape, at) =>
          faultsOf(shape, rosterOf(schedule, shape)).map(({ from, to }) => ({
            says: `${year.personName(person)} has ${patterns[at]!.says} in ${blockList(year, span(from, to))}`,
            spots: span(from, to).map((block) => year.spot(person, block)),
          })),
        ),
      ),
    rows(stints, add) {
      for (const shape of scope.people.flatMap(shapesOf))
        sequenceRows(shape, occupancyOf(stints, shape), !!rule.weight, add);
    },
  };
}

export const patternKind: YearKind<typeof patternSchema> = {
  schema: patternSchema,
  part: pattern,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "rules",
  refers: { ...BASE_REFERENCES, blocks: SELECTORS.blocks, patterns: patternsReference("services") },
  costsPer: () => "time it happens",
  onLeave: (_, { waived }) => waived,
  blanks: (rule) => [
    "For",
    WHO,
    "avoid these blocks in a row, starting in",
    BLOCKS,
    ...patternBlanks(STEP_WORDS, rule.patterns),
  ],
  exceptionBlanks: () => EXCEPTION_BLANKS,
  missing: needsPatterns,
  starters: (year) => [
    {
      label: "Never one straight after another",
      hint: "No ICU straight after nights",
      fields: { kind: "pattern", patterns: [firstServices(year).map((service) => [service])] },
    },
  ],
  sample: (draw) => ({
    kind: "pattern",
    blocks: draw.names("blocks"),
    patterns: samplePatterns(draw, "services"),
    weight: draw.weight(),
  }),
};
