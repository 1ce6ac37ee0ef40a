import { memoised } from "../shared/lists";
import { byStart, clockSpan, span, stretchOf, type Slot, type Stretch } from "./calendar";
import type { Context } from "./context";
import type { Resident } from "./residents";

/** What a rule puts in its people's days, such as a weekly clinic. */
export interface DutyRule {
  name: string;
  start: string;
  end: string;
  /** Whether it counts toward duty hours. */
  work: boolean;
  /** Its rule singles out people by id. */
  personal: boolean;
  /** For one that is attended unless a shift is in the way. */
  attendance?: Attendance;
  /** The dates on which it starts for a resident, if it is theirs at all. A waived date or leave has none. */
  heldFor(resident: Resident): ((day: number) => boolean) | undefined;
}

export interface Attendance {
  /** The occasions that this month's shifts could make them miss. */
  occasions(resident: Resident): Stretch[];
  /** Whether a shift makes them miss an occasion. */
  misses(resident: Resident): (slot: Slot, occasion: Stretch) => boolean;
}

/** One occasion of it, such as one Wednesday's clinic. */
export interface Duty extends Stretch {
  name: string;
}

export interface OptionalDuty extends Duty {
  missedBy(slot: Slot): boolean;
}

export const dutyName = (rule: { name?: string }): string => rule.name || "another duty";

/** Those of the rules that are switched on. */
export const dutyRules = (context: Context): DutyRule[] =>
  context.rules().flatMap(({ rule, part }) => (rule.disabled ? [] : (part.effects.duty ?? [])));

const MOST_DAYS_BACK = 400;

/** A resident's occasions of a duty: those on their own dates, and back as far as their history shows them on service. */
function occasionsOf({ month }: Context, { name, start, end, heldFor }: DutyRule, resident: Resident): Duty[] {
  const since = Math.max(resident.history[0]?.day ?? resident.first, resident.first - MOST_DAYS_BACK);
  const [held, clock] = [heldFor(resident), clockSpan(start, end)];
  const days = held ? span(since, resident.last).filter(held) : [];
  return days.map((day) => ({ ...stretchOf(day, clock, month.timeZone), name }));
}

type Reader = (resident: Resident) => { required: Duty[]; optional: OptionalDuty[] };

function readerOf(context: Context): Reader {
  const rules = dutyRules(context).filter(({ work }) => work);
  return memoised((resident) => {
    const required = rules.flatMap((rule) => (rule.attendance ? [] : occasionsOf(context, rule, resident)));
    const optional = rules.flatMap((rule) => {
      const misses = rule.attendance?.misses(resident);
      if (!misses) return [];
      return occasionsOf(context, rule, resident).map((duty) => ({
        ...duty,
        missedBy: (slot: Slot) => misses(slot, duty),
      }));
    });
    return { required: required.sort(byStart), optional: optional.sort(byStart) };
  });
}

const readers = new WeakMap<Context, Reader>();
const reader = (context: Context): Reader =>
  readers.get(context) ?? readers.set(context, readerOf(context)).get(context)!;

/** The duties that count as a resident's work, in order of time. */
export const dutiesOf = (context: Context, resident: Resident): Duty[] => reader(context)(resident).required;

/** Those that add to their hours if they are attended, and that no other rule sees. */
export const optionalDutiesOf = (context: Context, resident: Resident): OptionalDuty[] =>
  reader(context)(resident).optional;

/** For each occasion, the slots among `slots` that make them miss it. */
export function missedBy(
  attendance: Attendance,
  resident: Resident,
  slots: readonly Slot[],
): { day: number; slots: Slot[] }[] {
  const misses = attendance.misses(resident);
  return attendance
    .occasions(resident)
    .map((occasion) => ({ day: occasion.day, slots: slots.filter((slot) => misses(slot, occasion)) }))
    .filter((missed) => missed.slots.length > 0);
}
