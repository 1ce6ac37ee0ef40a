import { memoised } from "../shared/lists";
import { byStart, clockSpan, span, stretchOf, type Stretch } from "./calendar";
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
  /** The dates on which it starts for a resident, if it is theirs at all. A waived date or leave has none. */
  heldFor(resident: Resident): ((day: number) => boolean) | undefined;
}

/** One occasion of it, such as one Wednesday's clinic. */
export interface Duty extends Stretch {
  name: string;
}

export const dutyName = (rule: { name?: string }): string => rule.name || "another duty";

/** Those of the rules that are switched on. */
export const dutyRules = (context: Context): DutyRule[] =>
  context.rules().flatMap(({ rule, part }) => (rule.disabled ? [] : (part.effects.duty ?? [])));

const MOST_DAYS_BACK = 400;

function dutyReader(context: Context): (resident: Resident) => Duty[] {
  const rules = dutyRules(context).filter(({ work }) => work);
  return memoised((resident) => {
    const since = Math.max(resident.history[0]?.day ?? resident.first, resident.first - MOST_DAYS_BACK);
    const duties = rules.flatMap(({ name, start, end, heldFor }) => {
      const [held, clock] = [heldFor(resident), clockSpan(start, end)];
      const days = held ? span(since, resident.last).filter(held) : [];
      return days.map((day) => ({ ...stretchOf(day, clock, context.month.timeZone), name }));
    });
    return duties.sort(byStart);
  });
}

const known = new WeakMap<Context, (resident: Resident) => Duty[]>();

/**
 * The duties that count as a resident's work, in order of time: those on their own dates, and back as far as their
 * history shows them on service.
 */
export function dutiesOf(context: Context, resident: Resident): Duty[] {
  if (!known.has(context)) known.set(context, dutyReader(context));
  return known.get(context)!(resident);
}
