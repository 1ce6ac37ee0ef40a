import { z } from "zod";
import { faultsOf } from "@/engine/model/sequences";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { memoised } from "../../shared/lists";
import { personAndPeriod } from "../../shared/rule-kind";
import { selector, weightField } from "../../shared/schema";
import { sequenceRows } from "../../shared/sequences/rows";
import { followShape } from "../../shared/sequences/shapes";
import { sampleSteps, stepBlanks, stepsReference } from "../../shared/sequences/steps";
import { exceptionBlanks, FOR_WHOM, ON_DAYS, SHIFTS, STEP_WORDS } from "../blanks";
import { shiftsAt } from "../choices";
import type { Context } from "../context";
import { monthRuleFields, SHIFT_RULE_REFERENCES, steps } from "../fields";
import type { Resident } from "../residents";
import { aShift, daysName, sentence, slotName, whom } from "../sentences";
import { monthSteps, occupancyOf, rosterOf, stepsName, trackOf } from "../sequences";
import { ifInRuleSet, scopeOf, type MonthKind, type MonthRulePart } from "./rule";

const followSchema = z.strictObject({
  kind: z.literal("follow"),
  ...monthRuleFields,
  shifts: selector,
  then: steps.optional(),
  ...weightField,
});

function follow(rule: z.infer<typeof followSchema>, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const { calendar } = context;
  const shifts = context.which(rule.shifts, [...path, "shifts"]);
  const then = monthSteps(context, rule.then ?? [], [...path, "then"]);
  const shapeOf = memoised((resident: Resident) =>
    followShape(trackOf(context, resident, days, waivers), shifts, then),
  );
  const what = stepsName(context, rule.then ?? []) || "days that are yet to be listed";
  const start = [aShift(context, rule.shifts), describeDays(rule.days)].filter(Boolean).join(" ");

  return {
    meaning: sentence(`after ${start},`, whom(context, rule.who), "has", what),
    effects: {},
    spots: () => spots(shifts),
    check: (schedule) =>
      people.flatMap((resident) => {
        const slots = schedule.withHistory(resident);
        return faultsOf(shapeOf(resident), rosterOf(context, slots)).map((fault) => {
          const [from, to] = [calendar.first + fault.from, calendar.first + fault.to];
          const first = slots.find(({ day, shift }) => day === from && shifts.has(shift))!;
          const asked = then.steps
            .map(({ offset }) => from + 1 + offset)
            .filter((day) => resident.first <= day && day <= resident.last);
          return {
            says: `${resident.name} would work ${slotName(context, first)} and not follow it with ${what} (${daysName(context, from + 1, to)})`,
            spots: [...context.spots(resident, [first]), ...asked.map((day) => context.spot(resident, day))],
          };
        });
      }),
    rows(v, add) {
      for (const resident of people)
        sequenceRows(shapeOf(resident), occupancyOf(context, v, resident), !!rule.weight, add);
    },
  };
}

export const followKind: MonthKind<typeof followSchema> = {
  schema: followSchema,
  part: follow,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  refers: { ...SHIFT_RULE_REFERENCES, then: stepsReference("shifts") },
  lookBack: ({ then = [] }) => then.length,
  dutyLimit: ifInRuleSet,
  costsPer: () => "time it is not followed",
  blanks: (rule) => [
    ...FOR_WHOM,
    "after",
    SHIFTS,
    ...ON_DAYS,
    "require these days in a row:",
    {
      blank: "line",
      label: "The days after",
      pieces: stepBlanks(STEP_WORDS, ["then"], rule.then ?? [], (then) => ({ then })),
    },
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: ({ then = [] }) => then.every((step) => step === "any") && "Say what follows on at least one day.",
  starters(month) {
    const shifts = shiftsAt(month, "call") ?? shiftsAt(month, "night");
    return [
      {
        label: "What follows a shift",
        hint: "A day off after call",
        words: "post postcall next",
        fields: { kind: "follow", shifts, then: ["off"] },
      },
    ];
  },
  sample: (draw) => ({
    kind: "follow",
    shifts: draw.names("shifts"),
    then: sampleSteps(draw, "shifts"),
    weight: draw.weight(),
  }),
};
