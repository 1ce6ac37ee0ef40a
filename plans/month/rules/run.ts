import { z } from "zod";
import { faultsOf, type Fault } from "@/engine/model/sequences";
import { BOUNDS, either, names, tick } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { memoised, span } from "../../shared/lists";
import type { Finding } from "../../shared/parts";
import { needsBounds, personAndPeriod } from "../../shared/rule-kind";
import { boundFields, boundsInOrder, selector, weightField } from "../../shared/schema";
import { sequenceRows } from "../../shared/sequences/rows";
import { runShapes } from "../../shared/sequences/shapes";
import { bounds, counted, figure } from "../../shared/words";
import { exceptionBlanks, FOR_WHOM, SHIFTS } from "../blanks";
import type { Slot } from "../calendar";
import type { Context } from "../context";
import { monthRuleFields, SHIFT_RULE_REFERENCES } from "../fields";
import type { Resident } from "../residents";
import { aShift, daysName, sentence, whom } from "../sentences";
import { occupancyOf, rosterOf, trackOf } from "../sequences";
import { FOUR_WEEKS, scopeOf, strictly, type MonthKind, type MonthRulePart } from "./rule";

const runSchema = z
  .strictObject({
    kind: z.literal("run"),
    ...monthRuleFields,
    shifts: selector,
    off: z.boolean().optional(),
    /** `min` holds at a person's first and last dates too. */
    edges: z.boolean().optional(),
    ...boundFields,
    ...weightField,
  })
  .check(boundsInOrder)
  .refine(({ off, edges }) => !(off && edges), { path: ["edges"], error: "is for runs of work, not of days off" });

function run(rule: z.infer<typeof runSchema>, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const shifts = context.which(rule.shifts, [...path, "shifts"]);
  const { min = 0, max = Infinity } = rule;
  const shapesOf = memoised((resident: Resident) =>
    runShapes(trackOf(context, resident, rule.days?.length ? days : undefined, waivers), shifts, rule),
  );
  const which = rule.shifts?.length ? aShift(context, rule.shifts) : "";
  const inARow = (amount: string): string =>
    rule.off
      ? `${amount} in a row ${which ? `without ${which}` : "off"}`
      : `${amount} in a row${which && ` on ${which}`}`;
  const amount = `${bounds(rule.min, rule.max).replace("any number", "any number of")} ${(rule.max ?? min) === 1 ? "day" : "days"}`;
  const atEdges =
    rule.edges && min > 1 ? ", at the start and end of their dates too, unless the next month can finish the run" : "";

  const finding = (resident: Resident, own: Slot[], fault: Fault): Finding => {
    const [from, to] = [context.calendar.first + fault.from, context.calendar.first + fault.to];
    const length = to - from + 1;
    const added = own.filter(({ day, shift }) => shifts.has(shift) && from <= day && day <= to);
    const cells = rule.off ? span(from, to).map((day) => context.spot(resident, day)) : context.spots(resident, added);
    const what = `${rule.off ? "have" : "work"} ${inARow(counted(length, "day"))}`;
    const allowed = length > max ? `the most is ${figure(max)}` : `the least is ${figure(min)}`;
    return {
      says: `${resident.name} would ${what} (${daysName(context, from, to)}), and ${allowed}`,
      spots: cells.length ? cells : [context.spot(resident)],
      units: fault.units,
    };
  };

  return {
    meaning:
      sentence(whom(context, rule.who), rule.off ? "has" : "works", inARow(amount), describeDays(rule.days)) + atEdges,
    effects: {},
    spots: () => spots(shifts),
    check: (schedule) =>
      people.flatMap((resident) => {
        const roster = rosterOf(context, schedule.withHistory(resident));
        const faults = shapesOf(resident).flatMap((shape) => faultsOf(shape, roster));
        return faults.map((fault) => finding(resident, schedule.of(resident), fault));
      }),
    rows(v, add) {
      for (const resident of people) {
        const occupancy = occupancyOf(context, v, resident);
        for (const shape of shapesOf(resident)) sequenceRows(shape, occupancy, !!rule.weight, add);
      }
    },
  };
}

export const runKind: MonthKind<typeof runSchema> = {
  schema: runSchema,
  part: run,
  loosening: { staffs: false, bounds: true },
  waives: personAndPeriod,
  refers: SHIFT_RULE_REFERENCES,
  // Where it matters what a run touches, or how long it is, all of it must be known.
  lookBack: ({ days, except, weight, edges, min = 0, max = 0 }) =>
    Math.max(days || except || weight ? FOUR_WEEKS : 0, edges ? min : 0, max),
  dutyLimit(rule) {
    if (rule.ruleSet) return strictly(rule);
    return rule.off || rule.weight || rule.max === undefined ? undefined : strictly({ ...rule, min: undefined });
  },
  costsPer: () => "day too few or too many",
  blanks: (rule) => [
    ...FOR_WHOM,
    "allow",
    BOUNDS,
    "days in a row",
    either("Working or off", rule.off, ["with", "without"], (off) => ({ off, edges: undefined })),
    SHIFTS,
    "where they touch",
    names("days", "days", { everything: "any day" }),
    !rule.off &&
      rule.min !== undefined &&
      tick("The least holds at the start and end of their dates too", rule.edges, (edges) => ({ edges })),
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: needsBounds,
  starters: () => [
    {
      label: "Days in a row",
      hint: "At most five worked, or at least two off",
      words: "consecutive stretch streak maximum max",
      fields: { kind: "run", max: 5 },
    },
  ],
  sample: (draw) => ({
    kind: "run",
    shifts: draw.names("shifts"),
    ...draw.one([{}, { off: true }, { edges: true }]),
    ...draw.bounds(4),
    weight: draw.weight(),
  }),
};
