import { z } from "zod";
import type { Literal } from "@/engine/model/types";
import { tick } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { groupBy } from "../../shared/lists";
import { selector, weightField } from "../../shared/schema";
import { counted, figure, listed, uncapital } from "../../shared/words";
import { exceptionBlanks, FOR_WHOM, longerThanBlanks, ON_DAYS, SHIFTS, someone } from "../blanks";
import { span, type Slot } from "../calendar";
import { shiftsAt } from "../choices";
import type { Context } from "../context";
import { chainsOf } from "../duty-chains";
import { inLongPeriods, isSlot, workOf } from "../duty-periods";
import { hours, monthRuleFields, SHIFT_RULE_REFERENCES } from "../fields";
import type { Resident } from "../residents";
import { aShift, never, sentence, slotBriefly, slotName } from "../sentences";
import { rotationsOf } from "../setup/month-dates";
import { ifInRuleSet, scopeOf, soleShift, strictly, type MonthKind, type MonthRulePart } from "./rule";

const forbidSchema = z.strictObject({
  kind: z.literal("forbid"),
  ...monthRuleFields,
  shifts: selector,
  longerThan: hours.optional(),
  /** `longerThan` measures the whole duty period that a shift is in. The default in a duty-hour set. */
  duties: z.boolean().optional(),
  ...weightField,
});

type ForbidRule = z.infer<typeof forbidSchema>;

const countsDuties = ({ duties, ruleSet }: ForbidRule): boolean => duties ?? !!ruleSet;

function forbid(rule: ForbidRule, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const periodHours = countsDuties(rule) ? rule.longerThan : undefined;
  const shifts = context.which(
    rule.shifts,
    [...path, "shifts"],
    periodHours === undefined ? rule.longerThan : undefined,
  );
  const members = new Set(people);
  const governs = (resident: Resident): ((slot: Slot) => boolean) => {
    const [onDay, waived] = [days(resident), waivers.of(resident)];
    return ({ day, shift }) => shifts.has(shift) && onDay(day) && !waived([day], [shift]);
  };
  /** Those of a resident's shifts that break the rule, each with the reason. */
  const forbidden = (resident: Resident, slots: Slot[]): { slot: Slot; why: string }[] => {
    const governed = slots.filter(governs(resident));
    if (periodHours === undefined) return governed.map((slot) => ({ slot, why: "a shift they are kept off" }));
    if (!governed.length) return [];
    const long = inLongPeriods(workOf(context, resident, [...resident.history, ...slots], shifts), periodHours);
    return governed.flatMap((slot) => {
      const period = long.get(slot);
      if (!period) return [];
      const others = period.work.filter((work) => work !== slot);
      const names = others.map((work) => (isSlot(work) ? slotBriefly(context, work) : uncapital(work.name)));
      const why = `which with ${listed(names)} is ${counted(period.hours, "hour")} on end, and the most is ${figure(periodHours)}`;
      return { slot, why: others.length ? why : "a shift they are kept off" };
    });
  };
  const bars =
    (resident: Resident) =>
    (slot: Slot): boolean =>
      forbidden(resident, [slot]).length > 0;
  const what = aShift(context, rule.shifts, rule.longerThan);
  const joined = periodHours === undefined ? "" : ", counting the shifts and duties that it touches";

  return {
    meaning: sentence(never(context, rule.who, "works"), what, describeDays(rule.days)) + joined,
    effects: { bars: (resident) => (!members.has(resident) ? undefined : joined ? bars(resident) : governs(resident)) },
    spots: () =>
      joined
        ? people.flatMap((one) => context.spots(one, context.calendar.between(one.first, one.last).filter(bars(one))))
        : spots(shifts),
    check: (schedule) =>
      people.flatMap((resident) =>
        forbidden(resident, schedule.of(resident)).map(({ slot, why }) => ({
          says: `${resident.name} would work ${slotName(context, slot)}, ${why}`,
          spots: context.spots(resident, [slot]),
        })),
      ),
    rows(v, add) {
      const { logic } = v;
      for (const resident of people) {
        const governed = governs(resident);
        const chains = periodHours === undefined ? undefined : chainsOf(context, v, resident, shifts);
        const tooLong = (slot: Slot): Literal => chains?.inLong(slot, periodHours ?? 0) ?? logic.yes;
        for (const day of span(resident.first, resident.last)) {
          for (const [long, slots] of groupBy(context.calendar.on(day).filter(governed), tooLong)) {
            if (long === logic.yes)
              add(logic.sum(v.picks(resident, slots)), undefined, 0, v.about(resident, day, soleShift(slots)));
            else
              for (const slot of slots)
                add(logic.sum([v.pick(resident, slot), long]), undefined, 1, v.about(resident, day, slot.shift));
          }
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
  lookBack: ({ longerThan = 0 }) => longerThan / 24,
  dutyLimit: (rule) => (rule.duties && !rule.weight ? strictly(rule) : ifInRuleSet(rule)),
  costsPer: () => "shift worked",
  blanks: (rule) => [
    ...FOR_WHOM,
    "never schedule",
    SHIFTS,
    ...ON_DAYS,
    ...longerThanBlanks(rule),
    rule.longerThan !== undefined &&
      tick("Count the shifts and duties that it touches", countsDuties(rule), (on) => ({ duties: !!on })),
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: () => false,
  starters(month) {
    const [who, shifts] = [someone(month), shiftsAt(month, "night", "call")];
    const nights = {
      label: "No nights",
      hint: "For one resident or a group",
      words: "exempt never overnight call",
      fields: { kind: "forbid" as const, who, shifts },
    };
    return [
      ...(shifts ? [nights] : []),
      {
        label: "Day away",
        hint: "A retreat, an exam, or shifts not for them",
        words: "off unavailable interview sabbath religious boards",
        fields: { kind: "forbid", who, days: [rotationsOf(month)[0]!.from] },
      },
    ];
  },
  sample: (draw) => ({
    kind: "forbid",
    shifts: draw.names("shifts", 80),
    longerThan: draw.maybe(45, () => draw.one([9, 16, 30])),
    duties: draw.flag(70),
    weight: draw.weight(),
  }),
};
