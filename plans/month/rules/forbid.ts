import { z } from "zod";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { selector, weightField } from "../../shared/schema";
import { span, type Slot } from "../calendar";
import type { Context } from "../context";
import { hours, monthRuleFields } from "../fields";
import type { Resident } from "../residents";
import { aShift, never, sentence, slotName } from "../sentences";
import { scopeOf, soleShift, type MonthKind, type MonthRulePart } from "./rule";

export const forbidSchema = z.strictObject({
  kind: z.literal("forbid"),
  ...monthRuleFields,
  shifts: selector,
  longerThan: hours.optional(),
  ...weightField,
});

export function forbid(rule: z.infer<typeof forbidSchema>, context: Context, path: Path): MonthRulePart {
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
};
