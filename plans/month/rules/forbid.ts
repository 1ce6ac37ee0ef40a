import { z } from "zod";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { selector, weightField } from "../../shared/schema";
import { exceptionBlanks, FOR_WHOM, longerThanBlanks, ON_DAYS, SHIFTS, someone } from "../blanks";
import { span, type Slot } from "../calendar";
import { shiftsAt } from "../choices";
import type { Context } from "../context";
import { hours, monthRuleFields, SHIFT_RULE_REFERENCES } from "../fields";
import type { Resident } from "../residents";
import { aShift, never, sentence, slotName } from "../sentences";
import { rotationsOf } from "../setup/month-dates";
import { ifInRuleSet, scopeOf, soleShift, type MonthKind, type MonthRulePart } from "./rule";

const forbidSchema = z.strictObject({
  kind: z.literal("forbid"),
  ...monthRuleFields,
  shifts: selector,
  longerThan: hours.optional(),
  ...weightField,
});

function forbid(rule: z.infer<typeof forbidSchema>, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const shifts = context.which(rule.shifts, [...path, "shifts"], rule.longerThan);
  const forbidden = (resident: Resident): ((slot: Slot) => boolean) => {
    const [onDay, waived] = [days(resident), waivers.of(resident)];
    return ({ day, shift }) => shifts.has(shift) && onDay(day) && !waived([day], [shift]);
  };
  const what = aShift(context, rule.shifts, rule.longerThan);

  return {
    meaning: sentence(never(context, rule.who, "works"), what, describeDays(rule.days)),
    spots: () => spots(shifts),
    effects: { bars: (resident) => (people.includes(resident) ? forbidden(resident) : undefined) },
    check: (schedule) =>
      people.flatMap((resident) =>
        schedule
          .of(resident)
          .filter(forbidden(resident))
          .map((slot) => ({
            says: `${resident.name} would work ${slotName(context, slot)}, a shift they are kept off`,
            spots: context.spots(resident, [slot]),
          })),
      ),
    rows(v, add) {
      for (const resident of people) {
        const barred = forbidden(resident);
        for (const day of span(resident.first, resident.last)) {
          const slots = context.calendar.on(day).filter(barred);
          if (!slots.length) continue;
          add(v.logic.sum(v.picks(resident, slots)), undefined, 0, v.about(resident, day, soleShift(slots)));
        }
      }
    },
  };
}

export const forbidKind: MonthKind<typeof forbidSchema> = {
  schema: forbidSchema,
  part: forbid,
  loosening: { staffs: false, bounds: false },
  waives: (spot) => spot,
  refers: SHIFT_RULE_REFERENCES,
  lookBack: () => 0,
  dutyLimit: ifInRuleSet,
  costsPer: () => "shift worked",
  blanks: (rule) => [...FOR_WHOM, "never schedule", SHIFTS, ...ON_DAYS, ...longerThanBlanks(rule)],
  exceptionBlanks: () => exceptionBlanks(),
  missing: () => false,
  starters(month) {
    const [who, shifts] = [someone(month), shiftsAt(month, "night", "call")];
    const nights = {
      label: "No nights",
      hint: "For one resident or a group",
      fields: { kind: "forbid" as const, who, shifts },
    };
    return [
      ...(shifts ? [nights] : []),
      {
        label: "Day away",
        hint: "A retreat, an exam, or shifts not for them",
        fields: { kind: "forbid", who, days: [rotationsOf(month)[0]!.from] },
      },
    ];
  },
  sample: (draw) => ({
    kind: "forbid",
    shifts: draw.names("shifts", 80),
    longerThan: draw.maybe(10, () => 9),
    weight: draw.weight(),
  }),
};
