import { z } from "zod";
import { BOUNDS, choice, tick, wholeNumber } from "../../shared/blanks";
import { dayNumber } from "../../shared/dates";
import { needsBounds, personAndPeriod } from "../../shared/rule-kind";
import { boundFields, boundsInOrder, weightField } from "../../shared/schema";
import { exceptionBlanks, FOR_WHOM, tallyBlanks, tallyOptions } from "../blanks";
import { monthRuleFields, RULE_REFERENCES, sampleTally, TALLY_REFERENCES, tallyChecks, tallyFields } from "../fields";
import { TOPICS } from "../setup/topics";
import { countPart } from "./count-part";
import { strictly, type MonthKind } from "./rule";

const dayCount = z.int().min(1).max(1000).optional();

const countSchema = z
  .strictObject({
    kind: z.literal("count"),
    ...monthRuleFields,
    ...tallyFields,
    window: dayCount,
    /** Makes the bounds an average: so much for each `per` dates. */
    per: dayCount,
    /** Makes the bounds those of a full-timer with this many working dates. */
    prorate: z.number().gt(0).max(1000).optional(),
    ...boundFields,
    ...weightField,
  })
  .check(boundsInOrder, ...tallyChecks)
  .refine(({ prorate, window, per }) => !prorate || !(window || per), {
    path: ["prorate"],
    error: "is for a count of the whole month, with no window or per",
  });
export type CountRule = z.infer<typeof countSchema>;

const SPANS = [
  ["month", "in the month"],
  ["window", "in any"],
  ["average", "on average for each"],
] as const;
const SPAN_FIELDS = {
  month: { window: undefined, per: undefined },
  window: { window: 7, per: undefined },
  average: { window: 28, per: 7 },
};

export const countKind: MonthKind<typeof countSchema> = {
  schema: countSchema,
  part: countPart,
  loosening: { staffs: false, bounds: true },
  waives: personAndPeriod,
  refers: { ...RULE_REFERENCES, ...TALLY_REFERENCES },
  lookBack: ({ window = 1 }) => window,
  dutyLimit(rule) {
    if (rule.ruleSet) return strictly(rule);
    const [limit, other] = rule.unit === "daysFree" ? (["min", "max"] as const) : (["max", "min"] as const);
    return rule.weight || !rule.window || rule[limit] === undefined
      ? undefined
      : strictly({ ...rule, [other]: undefined });
  },
  costsPer: () => "one short or over",
  blanks(rule, month) {
    const over = rule.per !== undefined ? "average" : rule.window !== undefined ? "window" : "month";
    const length = dayNumber(month.to) - dayNumber(month.from) + 1;
    const prorated = rule.prorate !== undefined;
    return [
      ...FOR_WHOM,
      "allow",
      BOUNDS,
      ...tallyBlanks(rule),
      choice("Over what time", over, SPANS, (next) => ({ ...SPAN_FIELDS[next], prorate: undefined })),
      ...(over === "average" ? [wholeNumber("Days averaged to", "per"), "days, over any"] : []),
      ...(over === "month" ? [] : [wholeNumber("Days in a row", "window"), "days"]),
      over === "month" &&
        tick(
          `In proportion for part time and leave${prorated ? ": this is for" : ""}`,
          prorated,
          (on) => ({ prorate: on && length }),
          {
            pieces: [wholeNumber("Working days at full time", "prorate"), "working days at full time"],
          },
        ),
      ...tallyOptions(rule),
    ];
  },
  exceptionBlanks: () => exceptionBlanks(),
  missing: needsBounds,
  starters: () => [
    {
      label: "Workload",
      hint: "Shifts, hours, days or weekends each",
      words: "limit cap maximum max minimum most week q3 q4 call frequency points",
      topic: TOPICS.time,
      fields: { kind: "count", max: 15 },
    },
  ],
  sample(draw) {
    const tally = sampleTally(draw);
    const window = 1 + draw.upTo(5);
    return {
      kind: "count",
      ...tally,
      ...draw.one([{}, { prorate: 7 }, { per: 3 }, { window }, { window }, { window, per: 3 }]),
      ...draw.bounds(tally.unit === "hours" ? 40 : 3),
      weight: draw.weight(),
    };
  },
};
