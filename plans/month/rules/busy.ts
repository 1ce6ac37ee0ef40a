import { z } from "zod";
import { number, tick } from "../../shared/blanks";
import { HOUR } from "../../shared/dates";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { groupBy } from "../../shared/lists";
import type { Finding } from "../../shared/parts";
import { isOf } from "../../shared/rule-kind";
import { clock, selector, weightField } from "../../shared/schema";
import { counted, figure, listed, uncapital } from "../../shared/words";
import { exceptionBlanks, FOR_WHOM, ON_DAYS, SHIFTS } from "../blanks";
import { clockSpan, overlap, span, stretchOf, type Slot, type Stretch } from "../calendar";
import type { Context } from "../context";
import { dutyName, missedBy, type Attendance, type DutyRule } from "../duties";
import { NEVER } from "../exceptions";
import { endClock, hours, monthRuleFields, sampleTimes, SHIFT_RULE_REFERENCES } from "../fields";
import { onLeave, type Resident } from "../residents";
import type { Month, MonthRule } from "../schema";
import { aShift, clockRange, dayName, sentence, slotName, whom } from "../sentences";
import { TOPICS } from "../setup/topics";
import { allClash } from "../variables";
import { scopeOf, soleShift, type MonthKind, type MonthRulePart } from "./rule";

const busySchema = z
  .strictObject({
    kind: z.literal("busy"),
    ...monthRuleFields,
    shifts: selector,
    start: clock,
    end: endClock,
    restBefore: hours.optional(),
    restAfter: hours.optional(),
    /** False for time that duty-hour rules must not count, such as an appointment. */
    work: z.boolean().optional(),
    /** Attended unless a shift is in the way. It keeps none out. */
    optional: z.boolean().optional(),
    ...weightField,
  })
  .refine(({ optional, weight }) => optional || !weight, {
    path: ["weight"],
    error: "a duty takes a weight only if it is optional",
  });

function busy(rule: z.infer<typeof busySchema>, context: Context, path: Path): MonthRulePart {
  const { calendar, month } = context;
  const { people, days, waivers } = scopeOf(context, rule, path);
  const shifts = context.which(rule.shifts, [...path, "shifts"]);
  const { restBefore = 0, restAfter = 0 } = rule;
  const [early, late] = [Math.round(restBefore * HOUR), Math.round(restAfter * HOUR)];

  const occasions = new Map<unknown, Stretch[]>();
  const dutiesFor = (resident: Resident): Stretch[] => {
    const onDay = days(resident);
    if (!occasions.has(onDay)) {
      const dates = span(calendar.first - 1, calendar.last + 1).filter((day) => onDay(day));
      const made = dates.map((day) => stretchOf(day, clockSpan(rule.start, rule.end), month.timeZone));
      occasions.set(onDay, made);
    }
    return occasions.get(onDay)!.filter(({ day }) => !onLeave(resident, day));
  };
  const misses: Attendance["misses"] = (resident) => {
    const waived = waivers.of(resident);
    return (slot, { day, start, end }) =>
      slot.start < end + late &&
      start - early < slot.end &&
      shifts.has(slot.shift) &&
      (waived === NEVER || !waived([slot.day, day], [slot.shift]));
  };
  /** The duty that a slot is too close to. */
  const clash = (resident: Resident): ((slot: Slot) => Stretch | undefined) => {
    const [duties, tooClose] = [dutiesFor(resident), misses(resident)];
    return (slot) => duties.find((duty) => tooClose(slot, duty));
  };
  const blocked = (resident: Resident): Slot[] =>
    dutiesFor(resident).length ? calendar.between(resident.first, resident.last).filter(clash(resident)) : [];

  const finding = (resident: Resident, slot: Slot, duty: Stretch): Finding => {
    const what = `${uncapital(dutyName(rule))} on ${dayName(context, duty.day)}`;
    const gap = (time: number): string => (time > 0 ? `${counted(time / HOUR, "hour")} off` : "no time off");
    const shift = slotName(context, slot);
    const says = overlap(slot, duty)
      ? `work ${shift} during ${what}`
      : slot.start < duty.start
        ? `have ${gap(duty.start - slot.end)} between ${shift} and ${what}, and needs ${figure(restBefore)}`
        : `have ${gap(slot.start - duty.end)} between ${what} and ${shift}, and needs ${figure(restAfter)}`;
    return { says: `${resident.name} would ${says}`, spots: context.spots(resident, [slot]) };
  };

  const rests = [
    ...(restBefore ? [`${counted(restBefore, "hour")} off before`] : []),
    ...(restAfter ? [`${counted(restAfter, "hour")} off after`] : []),
  ];
  const when = `from ${clockRange(rule.start, rule.end)} ${describeDays(rule.days) || "every day"}`;
  const keeps = rule.shifts?.length ? `cannot work ${aShift(context, rule.shifts)}` : "is busy";

  const members = new Set(people);
  const attendance: Attendance = {
    occasions: (resident) => (members.has(resident) ? dutiesFor(resident) : []),
    misses,
  };
  const duty: DutyRule = {
    name: dutyName(rule),
    start: rule.start,
    end: rule.end,
    work: rule.work !== false,
    personal: rule.who?.some((name) => context.names.people.indexOf(name.replace(/^!/, "")) >= 0) ?? false,
    attendance: rule.optional ? attendance : undefined,
    heldFor(resident) {
      if (!members.has(resident)) return undefined;
      const [onDay, waived] = [days(resident), waivers.of(resident)];
      return (day) => onDay(day) && !waived([day], []) && !onLeave(resident, day);
    },
  };

  if (rule.optional) {
    const unless = `unless working${rule.shifts?.length ? ` ${aShift(context, rule.shifts)}` : ""}`;
    const near = rests.length ? ` or short of ${listed(rests, "or")}` : "";
    // With no weight there is nothing to keep: the duty only counts toward hours and metrics.
    const paying = rule.weight ? people : [];
    return {
      meaning: `${sentence(whom(context, rule.who), "attends", when)}, ${unless}${near}`,
      effects: { duty },
      spots: () => people.flatMap((resident) => context.spots(resident, blocked(resident))),
      check: (schedule) =>
        paying.flatMap((resident) =>
          missedBy(attendance, resident, schedule.of(resident)).map(({ day, slots }) => ({
            says: `${resident.name} would miss ${uncapital(dutyName(rule))} on ${dayName(context, day)} for ${slotName(context, slots[0]!)}`,
            spots: context.spots(resident, slots),
          })),
        ),
      rows(v, add) {
        for (const resident of paying) {
          for (const { day, slots } of missedBy(
            attendance,
            resident,
            calendar.between(resident.first, resident.last),
          )) {
            const picks = v.picks(resident, slots);
            const inMonth = calendar.first <= day && day <= calendar.last;
            add(
              v.logic.sum(allClash(slots) ? picks : [v.logic.any(picks)]),
              undefined,
              0,
              v.about(resident, inMonth ? day : undefined),
            );
          }
        }
      },
    };
  }
  return {
    meaning: sentence(whom(context, rule.who), keeps, when) + (rests.length ? `, with ${listed(rests)}` : ""),
    effects: { duty },
    spots: () => people.flatMap((resident) => context.spots(resident, blocked(resident))),
    check: (schedule) =>
      people.flatMap((resident) => {
        const dutyNear = clash(resident);
        return schedule.of(resident).flatMap((slot) => {
          const duty = dutyNear(slot);
          return duty ? finding(resident, slot, duty) : [];
        });
      }),
    rows(v, add) {
      for (const resident of people) {
        for (const [day, slots] of groupBy(blocked(resident), (slot) => slot.day)) {
          add(v.logic.sum(v.picks(resident, slots)), undefined, 0, v.about(resident, day, soleShift(slots)));
        }
      }
    },
  };
}

export const busyKind: MonthKind<typeof busySchema> = {
  schema: busySchema,
  part: busy,
  loosening: { staffs: false, bounds: false },
  waives: (spot) => spot,
  refers: SHIFT_RULE_REFERENCES,
  lookBack: () => 0,
  // An exception says that the duty did not take place, so it stays.
  dutyLimit: (rule) => ({ ...rule, weight: undefined }),
  costsPer: ({ optional }) => (optional ? "one missed" : undefined),
  blanks: (rule) => [
    ...FOR_WHOM,
    "keep",
    { blank: "times", label: "Duty" },
    ...ON_DAYS,
    "free of",
    SHIFTS,
    "with",
    number("Hours off before", "restBefore"),
    "hours off before and",
    number("Hours off after", "restAfter"),
    "after",
    tick("Attend unless working: it keeps no shift out", rule.optional, (optional) => ({
      optional,
      weight: undefined,
    })),
    tick("This is work, for duty hours", rule.work !== false, (work) => ({ work: work ? undefined : false })),
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: () => false,
  starters: () => [
    {
      label: "Education day",
      hint: "A conference or teaching that no shift may overlap",
      words: "protected time didactics mandatory required simulation appointment",
      topic: TOPICS.duties,
      fields: { kind: "busy", name: "Education day", days: ["wed"], start: "08:00", end: "13:00", restBefore: 8 },
    },
  ],
  sample: (draw) => ({
    kind: "busy",
    shifts: draw.names("shifts", 20),
    days: draw.names("days", 90),
    ...sampleTimes(draw),
    restBefore: draw.one([0, 7]),
    restAfter: draw.maybe(50, () => 8),
    ...draw.maybe(40, () => ({ optional: true, weight: draw.one([undefined, 2, 0.5]) })),
  }),
};

export const optionalDuties = ({ rules = [] }: Month): MonthRule[] =>
  rules.filter(isOf(busyKind)).filter(({ optional }) => optional);
