import type { Tone } from "../grid";
import type { When } from "../planner";
import type { PlanKind } from "../problem";
import { byId } from "../shared/lists";
import type { Schedule } from "./schedule";
import { spanOf } from "./times";

/** A plan's version in force. */
export interface Version {
  planId: string;
  version: number;
  publishedAt: Date;
  schedule: Schedule;
}

/** A post with everything that a page or a calendar says about it. */
export interface Duty {
  planId: string;
  plan: string;
  kind: PlanKind;
  period: string;
  periodName: string;
  /** The date that it belongs to: the first of its period. */
  date: string;
  choice: string;
  name: string;
  label: string;
  tone: Tone;
  when: When;
  /** No `id` for someone known only from the plan's history. */
  staff: { id?: string; name: string; amount?: number; slot?: number }[];
}

export function dutiesOf({ planId, schedule }: Pick<Version, "planId" | "schedule">): Duty[] {
  const [people, periods, choices] = [byId(schedule.people), byId(schedule.periods), byId(schedule.choices)];
  return schedule.posts.map(({ period, choice, when, staff, others = [] }) => {
    const { name, label, tone } = choices.get(choice)!;
    const { name: periodName, from: date } = periods.get(period)!;
    return {
      ...{
        planId,
        plan: schedule.name,
        kind: schedule.kind,
        period,
        periodName,
        date,
        choice,
        name,
        label,
        tone,
        when,
      },
      staff: [
        ...staff.map(({ person, ...place }) => ({ id: person, name: people.get(person)!.name, ...place })),
        ...others.map((other) => ({ name: other })),
      ],
    };
  });
}

/**
 * The duties of several plans, in order of time. Where an earlier month is published too, it speaks for its own
 * people: the later month's history is only a copy, which a swap may have outdated.
 */
export function allDuties(versions: readonly Pick<Version, "planId" | "schedule">[]): Duty[] {
  const duties = versions.flatMap((version) => {
    const { kind, from } = version.schedule;
    const earlier = versions
      .map(({ schedule }) => schedule)
      .filter((other) => other.kind === kind && other.from < from);
    return dutiesOf(version).flatMap((duty) => {
      const covers = earlier.filter((other) => duty.date <= other.to);
      const known = (name: string): boolean => covers.some(({ people }) => people.some((one) => one.name === name));
      const staff = duty.staff.filter((one) => one.id || !known(one.name));
      return staff.length ? [{ ...duty, staff }] : [];
    });
  });
  return duties.sort((a, b) => spanOf(a.when, "UTC").start - spanOf(b.when, "UTC").start);
}

export const works = (duty: Duty, person: string | null): boolean =>
  person !== null && duty.staff.some(({ id }) => id === person);

/** Who else is at work in the same kind of plan while `duty` runs, less `person`. For a block, those on the same service. */
export function alongside(duty: Duty, duties: readonly Duty[], person: string): Duty[] {
  const own = spanOf(duty.when, "UTC");
  return duties.flatMap((other) => {
    if (other.kind !== duty.kind || (duty.kind !== "month" && other.choice !== duty.choice)) return [];
    const { start, end } = spanOf(other.when, "UTC");
    const staff = start < own.end && own.start < end ? other.staff.filter(({ id }) => id !== person) : [];
    return staff.length ? [{ ...other, staff }] : [];
  });
}
