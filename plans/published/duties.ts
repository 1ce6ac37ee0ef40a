import type { Tone } from "../grid";
import type { When } from "../planner";
import type { PlanKind } from "../problem";
import { byId } from "../shared/lists";
import { traitsOf } from "../traits";
import type { Schedule } from "./schedule";
import { precedes, spanOf } from "./times";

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
  /** The same for plans that carry on from each other. It is the id of one of them. */
  service: string;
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
  /** A block of leave. */
  leave: boolean;
  site?: string;
  /** Backup, which is not work until someone is called in. */
  standby?: boolean;
  /** No `id` for someone known only from the plan's history. `site` is their own, on a shift that has none. */
  staff: { id?: string; name: string; site?: string; amount?: number; slot?: number }[];
}

type Shown = Pick<Version, "planId" | "schedule">;

export function dutiesOf({ planId, schedule }: Shown, service = planId): Duty[] {
  const [people, periods, choices] = [byId(schedule.people), byId(schedule.periods), byId(schedule.choices)];
  return schedule.posts.map(({ period, choice, when, staff, others = [] }) => {
    // A version that does not mark its leave calls it by that name.
    const {
      name,
      label,
      tone,
      site,
      standby,
      leave = schedule.kind === "year" && name === "Leave",
    } = choices.get(choice)!;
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
      service,
      leave,
      ...(site && { site }),
      ...(standby && { standby }),
      staff: [
        ...staff.map(({ person, ...place }) => {
          const member = people.get(person)!;
          return { id: person, name: member.name, ...(!site && member.site && { site: member.site }), ...place };
        }),
        ...others.map((other) => ({ name: other })),
      ],
    };
  });
}

/**
 * The duties of several plans, in order of time. Where an earlier month is published too, it speaks for its own
 * people: the later month's history is only a copy, which a swap may have outdated.
 */
export function allDuties(versions: readonly Shown[]): Duty[] {
  const duties = servicesOf(versions).flatMap((service) =>
    service.flatMap((version, index) =>
      dutiesOf(version, service[0]!.planId).flatMap((duty) => {
        const staff = duty.staff.filter(
          (one) => one.id || !isSettledBy(service[index - 1]?.schedule, duty.date, one.name),
        );
        return staff.length ? [{ ...duty, staff }] : [];
      }),
    ),
  );
  return duties.sort((a, b) => spanOf(a.when, "UTC").start - spanOf(b.when, "UTC").start);
}

const isSettledBy = (earlier: Schedule | undefined, date: string, name: string): boolean =>
  earlier !== undefined && date <= earlier.to && earlier.people.some((person) => person.name === name);

/** Sorts plans into runs. A plan carries on from the earlier one with which it shares the most shifts, then people. */
function servicesOf(versions: readonly Shown[]): Shown[][] {
  const shared = (a: { id: string }[], b: { id: string }[]): number => {
    const ids = new Set(a.map(({ id }) => id));
    return b.filter(({ id }) => ids.has(id)).length;
  };
  const services: Shown[][] = [];
  for (const version of versions.toSorted((a, b) => a.schedule.from.localeCompare(b.schedule.from))) {
    const next = version.schedule;
    const [best] = services
      .map((service) => ({ service, last: service.at(-1)!.schedule }))
      .filter(({ last }) => last.kind === next.kind && precedes(last, next))
      .map(({ service, last }) => ({
        service,
        shifts: shared(last.choices, next.choices),
        people: shared(last.people, next.people),
      }))
      .sort((a, b) => b.shifts - a.shifts || b.people - a.people);
    if (best?.shifts) best.service.push(version);
    else services.push([version]);
  }
  return services;
}

export const works = (duty: Duty, person: string | null): boolean =>
  person !== null && duty.staff.some(({ id }) => id === person);

/** Where someone works a duty: at its site, or else at their own. */
export const siteOf = (duty: Duty, person: string | undefined): string | undefined =>
  duty.site ?? duty.staff.find(({ id }) => id === person)?.site;

/**
 * Who else in that service is at work, at the same site, while `duty` runs. Work with no site is at every site. For a
 * block, only those who have the same.
 */
export function alongside(duty: Duty, duties: readonly Duty[], person: string): Duty[] {
  if (duty.leave || duty.standby) return [];
  const here = siteOf(duty, person);
  const isHere = (site: string | undefined): boolean => !here || !site || site === here;
  const own = spanOf(duty.when, "UTC");
  return duties.flatMap((other) => {
    if (other.standby || other.service !== duty.service || (!traitsOf(duty.kind).timed && other.choice !== duty.choice))
      return [];
    const { start, end } = spanOf(other.when, "UTC");
    const staff =
      start < own.end && own.start < end
        ? other.staff.filter(({ id, site }) => id !== person && isHere(other.site ?? site))
        : [];
    return staff.length ? [{ ...other, staff }] : [];
  });
}
