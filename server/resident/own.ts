import { monthEnd } from "@/plans/month/setup/month-dates";
import type { Words } from "@/plans/planner";
import { allDuties, alongside, works, type Duty, type Version } from "@/plans/published/duties";
import { duringLeave } from "@/plans/published/leave";
import { ownTallies, type OwnTally } from "@/plans/published/tallies";
import { isTimed, spanOf } from "@/plans/published/times";
import { addDays, datesBetween } from "@/plans/shared/dates";
import { traitsOf } from "@/plans/traits";
import type { Actor } from "../core/actor";
import { ownPerson } from "../plans/roster-links";
import { programClock, type Clock } from "../publishing/clock";
import { currentSchedules, listCurrent } from "../publishing/current";
import { absencesAfter } from "../swaps/absences";

/* A member's own pages. Everything here is made from published schedules alone, never from a problem or a draft. */

export interface OwnDuty extends Duty {
  /** The others at work meanwhile. */
  with: Duty[];
  /** How many rooms they have. */
  amount?: number;
  /** The published year has them on leave on its date. */
  duringLeave: boolean;
  /** They are recorded as out sick then, and nobody has been given it yet. */
  outSick: boolean;
}

async function asOwn(
  { db, programId }: Actor,
  duties: readonly Duty[],
  person: string,
): Promise<(duty: Duty) => OwnDuty> {
  const sick = (await absencesAfter(db, programId, Date.now())).filter((absence) => absence.person === person);
  const isSick = ({ when }: Duty): boolean =>
    isTimed(when) &&
    sick.some(({ startsAt, endsAt }) => startsAt.getTime() < when.end && when.start < endsAt.getTime());
  const leaves = duties.filter(({ leave }) => leave);
  return (duty) => ({
    ...duty,
    with: alongside(duty, duties, person),
    amount: duty.staff.find(({ id }) => id === person)?.amount,
    duringLeave: duringLeave(duty, leaves, person),
    outSick: isSick(duty),
  });
}

export interface PlanTallies {
  planId: string;
  name: string;
  words: Words;
  /** In a month, how many working dates their group has. */
  group: number;
  tallies: OwnTally[];
}

/** A shift can last into the second day after the one it belongs to. */
export const SPILL_DAYS = 2;
const COMING = 5;

function talliesIn(versions: readonly Version[], person: string): PlanTallies[] {
  return versions.flatMap(({ planId, schedule }) => {
    const member = schedule.people.find(({ id }) => id === person);
    return member
      ? [
          {
            planId,
            name: schedule.name,
            words: schedule.words,
            group: member.group,
            tallies: ownTallies(schedule, person),
          },
        ]
      : [];
  });
}

export interface Home extends Clock {
  /** Their roster id, if they are on it. */
  me: string | null;
  /** The shift that they are on or have next, and a few after it. */
  coming: OwnDuty[];
  /** This block of the year, and the next. */
  blocks: OwnDuty[];
  onNow: Duty[];
  tallies: PlanTallies[];
  anyPublished: boolean;
}

export async function loadHome(actor: Actor): Promise<Home> {
  const { db, programId } = actor;
  const [clock, person, listed] = await Promise.all([
    programClock(db, programId),
    ownPerson(db, actor),
    listCurrent(db, programId),
  ]);
  const { now, today, timeZone } = clock;
  const me = person?.id ?? null;
  const ahead = (duty: Duty): boolean => spanOf(duty.when, timeZone).end > now;
  const isShift = (duty: Duty): boolean => isTimed(duty.when);
  const hasShiftAhead = (version: Version): boolean =>
    version.schedule.posts.some(
      ({ when, staff }) => isTimed(when) && when.end > now && staff.some((one) => one.person === me),
    );

  const soon = addDays(today, 14);
  const versions = await currentSchedules(db, programId, { from: addDays(today, -SPILL_DAYS), to: soon });
  // Someone on another rotation may have no shift for months, so later plans are read one by one until they do.
  for (const { planId, from, kind } of me ? listed.filter((later) => later.from > soon) : []) {
    const needed = !traitsOf(kind).timed || !versions.some((found) => hasShiftAhead(found) && found.schedule.to < from);
    if (needed) versions.push(...(await currentSchedules(db, programId, { planId })));
  }

  const duties = allDuties(versions);
  const own = duties.filter((duty) => works(duty, me) && ahead(duty));
  const withOthers = await asOwn(actor, duties, me ?? "");
  const coming = own.filter(isShift).slice(0, COMING).map(withOthers);
  const inView = versions.filter(({ planId, schedule }) =>
    coming[0] ? planId === coming[0].planId : schedule.from <= today && today <= schedule.to,
  );
  return {
    ...{ ...clock, me, coming, anyPublished: listed.length > 0 },
    blocks: own
      .filter((duty) => !isShift(duty))
      .slice(0, 2)
      .map(withOthers),
    onNow: duties.filter((duty) => isShift(duty) && ahead(duty) && spanOf(duty.when, timeZone).start <= now),
    tallies: me ? talliesIn(inView, me) : [],
  };
}

export interface OwnMonth extends Clock {
  me: string | null;
  /** `YYYY-MM`. */
  month: string;
  duties: OwnDuty[];
  /** Their clinics and the like, and their days of leave. */
  marks: { date: string; says: string; leave?: boolean }[];
  tallies: PlanTallies[];
}

/** One calendar month, by default this one, across every plan that touches it. */
export async function loadOwnMonth(actor: Actor, asked?: string): Promise<OwnMonth> {
  const { db, programId } = actor;
  const [clock, person] = await Promise.all([programClock(db, programId), ownPerson(db, actor)]);
  const month = asked ?? clock.today.slice(0, 7);
  if (!person) return { ...clock, month, me: null, duties: [], marks: [], tallies: [] };
  const [first, last] = [`${month}-01`, monthEnd(month)];
  const versions = await currentSchedules(db, programId, {
    from: addDays(first, -SPILL_DAYS),
    to: addDays(last, SPILL_DAYS),
  });
  const duties = allDuties(versions);
  const within = ({ date, when }: Duty): boolean => date <= last && (isTimed(when) ? date : when.to) >= first;
  const own = duties.filter((duty) => works(duty, person.id) && within(duty));
  const marks: OwnMonth["marks"] = versions.flatMap(({ schedule }) => {
    const theirs = schedule.people.find(({ id }) => id === person.id)?.duties ?? {};
    return schedule.periods.flatMap(({ id, from }) =>
      Object.hasOwn(theirs, id) && from.startsWith(month) ? [{ date: from, says: theirs[id]! }] : [],
    );
  });
  const leave = versions
    .flatMap(({ schedule }) => schedule.people.find(({ id }) => id === person.id)?.daysOfLeave ?? [])
    .flatMap(({ from, to }) => datesBetween(from < first ? first : from, to > last ? last : to));
  for (const date of new Set(leave)) marks.push({ date, says: "On leave", leave: true });
  return {
    ...{ ...clock, month, me: person.id, marks },
    duties: own.map(await asOwn(actor, duties, person.id)),
    tallies: talliesIn(
      versions.filter(({ planId }) => own.some((duty) => duty.planId === planId)),
      person.id,
    ),
  };
}
