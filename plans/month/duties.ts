import { byStart, clockSpan, span, stretchOf, type Stretch } from "./calendar";
import type { Context } from "./context";
import { waiversOf } from "./exceptions";
import type { Resident } from "./residents";

/** One occasion of a `busy` rule, such as one Wednesday's clinic. */
export interface Duty extends Stretch {
  name: string;
}

export const dutyName = (rule: { name?: string }): string => rule.name || "another duty";

const known = new WeakMap<Context, (resident: Resident) => Duty[]>();

/**
 * The duties that count as a resident's work, in order of time: those on their own dates, and back as far as their
 * history shows them on service. A rule that is switched off, or waived for the date, brings none.
 */
export function dutiesOf(context: Context, resident: Resident): Duty[] {
  if (!known.has(context)) known.set(context, dutyReader(context));
  return known.get(context)!(resident);
}

const MOST_DAYS_BACK = 400;

function dutyReader(context: Context): (resident: Resident) => Duty[] {
  const rules = (context.month.rules ?? [])
    .filter((rule) => rule.kind === "busy")
    .filter((rule) => !rule.disabled && rule.work !== false)
    .map((rule) => ({
      name: dutyName(rule),
      people: new Set(context.who(rule.who)),
      days: context.days(rule.days),
      waivers: waiversOf(context, rule.except),
      clock: clockSpan(rule.start, rule.end),
    }));
  const duties = new Map<Resident, Duty[]>();
  const find = (resident: Resident): Duty[] => {
    const since = Math.max(resident.history[0]?.day ?? resident.first, resident.first - MOST_DAYS_BACK);
    return rules.flatMap(({ name, people, days, waivers, clock }) => {
      if (!people.has(resident)) return [];
      const [onDay, waived] = [days(resident), waivers.of(resident)];
      return span(since, resident.last)
        .filter((day) => onDay(day) && !waived([day], []))
        .map((day) => ({ ...stretchOf(day, clock, context.month.timeZone), name }));
    });
  };
  return (resident) => {
    if (!duties.has(resident)) duties.set(resident, find(resident).sort(byStart));
    return duties.get(resident)!;
  };
}
