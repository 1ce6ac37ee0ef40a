import { z } from "zod";
import { names, number, tick, wholeNumber } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { isOf } from "../../shared/rule-kind";
import { selector, weightField } from "../../shared/schema";
import { counted } from "../../shared/words";
import { dutiesBlanks, exceptionBlanks, FOR_WHOM, longerThanBlanks, ON_DAYS, someone } from "../blanks";
import type { Context } from "../context";
import { hours, monthRuleFields, RULE_REFERENCES, SELECTORS } from "../fields";
import { aShift, sentence, whom } from "../sentences";
import { checkRest } from "./rest-check";
import { restRows } from "./rest-rows";
import { dutySides, restTerms } from "./rest-terms";
import { ifInRuleSet, strictly, type MonthKind, type MonthRulePart } from "./rule";

const restSchema = z.strictObject({
  kind: z.literal("rest"),
  ...monthRuleFields,
  after: selector,
  before: selector,
  hours,
  /** Narrows `after`. */
  longerThan: hours.optional(),
  /** The earlier shift counts only if it ends a run of at least so many dates with a shift in `after`. */
  afterRun: z.int().min(1).max(1000).optional(),
  /** The rest also lasts at least as long as the work before it. */
  asLongAsShift: z.boolean().optional(),
  /** Rest is measured between duty periods, and a duty is work on each side that nothing narrows. */
  duties: z.boolean().optional(),
  ...weightField,
});
export type RestRule = z.infer<typeof restSchema>;

function rest(rule: RestRule, context: Context, path: Path): MonthRulePart {
  const terms = restTerms(rule, context, path);
  const forAll = dutySides(rule).every(Boolean) && ![rule.who, rule.days, rule.except].some((list) => list?.length);
  return {
    meaning: restMeaning(rule, context),
    effects: { rest: forAll ? rule.hours : 0 },
    spots: () => terms.spots(terms.before),
    check: (schedule) => terms.people.flatMap((resident) => checkRest(context, terms, schedule, resident)),
    rows: (v, add) => restRows(context, terms, v, add),
  };
}

function restMeaning(rule: RestRule, context: Context): string {
  const least = `at least ${counted(rule.hours, "hour")} off`;
  const asLong = rule.hours
    ? `${least}, and no less than they just worked,`
    : "at least as long off as they just worked";
  const [anyEarlier, anyLater] = dutySides(rule);
  const orDuty = rule.duties ? ", clinic or other duty" : "";
  const shift = anyEarlier ? `any shift${orDuty}` : aShift(context, rule.after, rule.longerThan);
  const inARow = rule.afterRun === 1 ? "a run of days" : `${rule.afterRun} or more days in a row`;
  const earlier = rule.afterRun ? `the end of ${inARow} on ${shift}` : shift;
  const later = anyLater ? `the next shift${orDuty}` : aShift(context, rule.before);
  const narrowed = !anyEarlier || !anyLater;
  const main = sentence(
    whom(context, rule.who),
    "has",
    rule.asLongAsShift ? asLong : least,
    narrowed ? `between ${earlier} and ${later}` : "between shifts",
    describeDays(rule.days),
  );
  if (!rule.duties) return main;
  return `${main}, ${narrowed ? "where work that touches a shift is part of it" : "counting clinics and other duties"}`;
}

export const restKind: MonthKind<typeof restSchema> = {
  schema: restSchema,
  part: rest,
  loosening: { staffs: false, bounds: false },
  waives: (spot) => spot,
  refers: { ...RULE_REFERENCES, after: SELECTORS.shifts, before: SELECTORS.shifts },
  lookBack: (rule) => Math.max(2, (rule.hours + (rule.longerThan ?? 0)) / 24) + (rule.afterRun ?? 0),
  dutyLimit: (rule) => (rule.weight ? ifInRuleSet(rule) : strictly(rule)),
  costsPer: () => "time it is too short",
  blanks: (rule) => [
    ...FOR_WHOM,
    "leave at least",
    number("Hours off", "hours"),
    "hours off after",
    names("shifts", "after", { label: "After" }),
    "and before",
    names("shifts", "before", { label: "Before" }),
    ...ON_DAYS,
    tick("And at least as long as the work before it", rule.asLongAsShift, (asLongAsShift) => ({ asLongAsShift })),
    ...dutiesBlanks(rule),
    ...longerThanBlanks(rule),
    tick(
      `Only after the last of a run${rule.afterRun === undefined ? "" : " of at least"}`,
      rule.afterRun !== undefined,
      (on) => ({ afterRun: on && 1 }),
      {
        pieces: [wholeNumber("Days in the run", "afterRun"), "days"],
        rare: true,
      },
    ),
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: () => false,
  starters: (month) => [
    {
      label: "Longer rest",
      hint: "More hours off between shifts",
      words: "turnaround gap break back",
      fields: { kind: "rest", who: someone(month), hours: 12 },
    },
  ],
  sample: (draw) => ({
    kind: "rest",
    after: draw.names("shifts", 35),
    before: draw.names("shifts", 35),
    hours: draw.one([0, 7.5, 10, 14, 30]),
    asLongAsShift: draw.flag(15),
    duties: draw.flag(45),
    longerThan: draw.maybe(20, () => draw.one([9, 16])),
    afterRun: draw.maybe(25, () => 1 + draw.upTo(1)),
    weight: draw.weight(),
  }),
};

export const isRest = isOf(restKind);
