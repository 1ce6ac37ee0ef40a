import type { Roster } from "@/engine/model/sequences";
import type { Path } from "../shared/faults";
import type { Occupancy } from "../shared/sequences/rows";
import { stepsOf, type Steps, type Track } from "../shared/sequences/shapes";
import type { Slot } from "./calendar";
import type { Context } from "./context";
import type { Days } from "./day-sets";
import { NEVER, type Waivers } from "./exceptions";
import type { Step } from "./fields";
import { onLeave, type Resident } from "./residents";
import { aShift } from "./sentences";
import type { MonthVariables } from "./variables";

/* A month as sequences see it: a period is a date, counted from the month's first. */

/** `days` is missing for a rule that has none. */
export function trackOf({ calendar }: Context, resident: Resident, days?: Days, waivers?: Waivers): Track {
  const origin = calendar.first;
  const [onDay, waived] = [days?.(resident), waivers?.of(resident) ?? NEVER];
  return {
    person: resident.index,
    first: resident.first - origin,
    last: resident.last - origin,
    end: calendar.last - origin,
    past: resident.history.map(({ day, shift }) => ({ period: day - origin, choice: shift })),
    selected: onDay && ((period) => onDay(origin + period)),
    waived:
      waived === NEVER
        ? undefined
        : (periods, shifts) =>
            waived(
              periods.map((period) => origin + period),
              shifts,
            ),
    away: (period) => onLeave(resident, origin + period),
  };
}

export function rosterOf({ calendar }: Context, slots: readonly Slot[]): Roster {
  const roster = new Map<number, number[]>();
  for (const { day, shift } of slots) {
    const period = day - calendar.first;
    roster.set(period, [...(roster.get(period) ?? []), shift]);
  }
  return roster;
}

export const occupancyOf = ({ calendar }: Context, v: MonthVariables, resident: Resident): Occupancy => ({
  logic: v.logic,
  terms: (period, shifts) => v.worksTerms(resident, calendar.first + period, shifts),
});

export const monthSteps = (context: Context, written: readonly Step[], path: Path): Steps =>
  stepsOf(written, (selector, at) => context.which(selector, [...path, at]), context.which(undefined));

/** "a night shift, then a day off, then any day". */
export const stepsName = (context: Context, written: readonly Step[]): string =>
  written
    .map((step) => (step === "off" ? "a day off" : step === "any" ? "any day" : aShift(context, step)))
    .join(", then ");
