import { z } from "zod";
import { names } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { personAndPeriod } from "../../shared/rule-kind";
import { selector, weightField } from "../../shared/schema";
import { exceptionBlanks, FOR_WHOM, ON_DAYS, someone } from "../blanks";
import type { Context } from "../context";
import { monthRuleFields, SHIFT_RULE_REFERENCES } from "../fields";
import { workingDays, type Resident } from "../residents";
import { aShift, dayName, sentence, whom } from "../sentences";
import { rotationsOf } from "../setup/month-dates";
import { ifInRuleSet, scopeOf, soleShift, type MonthKind, type MonthRulePart } from "./rule";

const assignSchema = z.strictObject({
  kind: z.literal("assign"),
  ...monthRuleFields,
  shifts: selector,
  ...weightField,
});

function assign(rule: z.infer<typeof assignSchema>, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const shifts = context.which(rule.shifts, [...path, "shifts"]);
  const what = rule.shifts?.length ? aShift(context, rule.shifts) : "a shift";
  const due = (resident: Resident): number[] => {
    const [onDay, waived] = [days(resident), waivers.of(resident)];
    return workingDays(resident).filter((day) => onDay(day) && !waived([day], shifts));
  };

  return {
    meaning: sentence(whom(context, rule.who), "works", what, describeDays(rule.days) || "every day"),
    effects: {},
    spots: () => spots(shifts),
    check: (schedule) =>
      people.flatMap((resident) => {
        const worked = new Set(schedule.of(resident).flatMap(({ day, shift }) => (shifts.has(shift) ? day : [])));
        return due(resident)
          .filter((day) => !worked.has(day))
          .map((day) => ({
            says: `${resident.name} is due to work ${what} on ${dayName(context, day)}, and would not`,
            spots: [context.spot(resident, day)],
          }));
      }),
    rows(v, add) {
      for (const resident of people) {
        for (const day of due(resident)) {
          const slots = context.calendar.on(day).filter(({ shift }) => shifts.has(shift));
          add(v.logic.sum(v.picks(resident, slots)), 1, undefined, v.about(resident, day, soleShift(slots)));
        }
      }
    },
  };
}

export const assignKind: MonthKind<typeof assignSchema> = {
  schema: assignSchema,
  part: assign,
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  refers: SHIFT_RULE_REFERENCES,
  lookBack: () => 0,
  dutyLimit: ifInRuleSet,
  costsPer: () => "date missed",
  blanks: () => [...FOR_WHOM, "schedule one of", names("shifts", "shifts", { everything: "the shifts" }), ...ON_DAYS],
  exceptionBlanks: () => exceptionBlanks(),
  missing: () => false,
  starters: (month) => [
    {
      label: "Make-up shift",
      hint: "Someone must work on a date",
      words: "assign fixed payback owe",
      fields: { kind: "assign", who: someone(month), days: [rotationsOf(month)[0]!.from] },
    },
  ],
  sample: (draw) => ({
    kind: "assign",
    shifts: draw.names("shifts"),
    days: draw.names("days", 90),
    weight: draw.weight(),
  }),
};
