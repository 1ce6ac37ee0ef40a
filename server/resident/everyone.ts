import { and, desc, eq, inArray } from "drizzle-orm";
import { publications } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Entry } from "@/plans/grid";
import { whoIsAffected, type Change } from "@/plans/published/changes";
import { allDuties, type Duty } from "@/plans/published/duties";
import { placesOf, type Schedule } from "@/plans/published/schedule";
import { ownTallies, type OwnTally } from "@/plans/published/tallies";
import { isTimed } from "@/plans/published/times";
import type { Actor } from "../core/actor";
import { one } from "../core/errors";
import { ownPerson } from "../plans/roster-links";
import { programClock, type Clock } from "../publishing/clock";
import { currentSchedules } from "../publishing/current";

export interface Day extends Clock {
  me: string | null;
  date: string;
  duties: Duty[];
}

/** Who has what on one date, by default today, across all plans. */
export async function loadDay(actor: Actor, asked?: string): Promise<Day> {
  const { db, programId } = actor;
  const [clock, person] = await Promise.all([programClock(db, programId), ownPerson(db, actor)]);
  const date = asked ?? clock.today;
  const duties = allDuties(await currentSchedules(db, programId, { from: date, to: date }));
  const onDate = (duty: Duty): boolean =>
    isTimed(duty.when) ? duty.date === date : duty.when.from <= date && date <= duty.when.to;
  return { ...clock, date, me: person?.id ?? null, duties: duties.filter(onDate) };
}

export interface WholeSchedule extends Pick<
  Schedule,
  "name" | "kind" | "words" | "from" | "to" | "periods" | "choices"
> {
  version: number;
  /** Newest first. */
  versions: { version: number; current: boolean; createdAt: Date }[];
  people: { id: string; name: string }[];
  entries: Entry[];
  /** The last period in which people from an earlier plan also work. They have no rows here. */
  sharedUntil?: string;
  /** For a reader who is in it. `changes` and `note` are what this version told them. */
  own: { id: string; group: number; tallies: OwnTally[]; changes: Change[]; note: string | null } | null;
}

export interface VersionPair {
  row: typeof publications.$inferSelect;
  before?: Schedule;
}

/** A version, with the schedule of the one before it. */
export async function loadVersion(db: Reader, planId: string, version: number): Promise<VersionPair> {
  const rows = await db
    .select()
    .from(publications)
    .where(and(eq(publications.planId, planId), inArray(publications.version, [version - 1, version])));
  const row = one(
    rows.filter((found) => found.version === version),
    "published version",
  );
  return { row, before: rows.find((found) => found !== row)?.schedule };
}

/** Any published version of a plan, by default the latest, with nothing in it of a colleague's but their assignments. */
export async function loadWholeSchedule(actor: Actor, planId: string, asked?: number): Promise<WholeSchedule> {
  const { db } = actor;
  const versions = await db
    .select({ version: publications.version, current: publications.current, createdAt: publications.createdAt })
    .from(publications)
    .where(eq(publications.planId, planId))
    .orderBy(desc(publications.version));
  const { row, before } = await loadVersion(db, planId, asked ?? one(versions, "published version").version);
  const { name, kind, words, from, to, periods, choices, people } = row.schedule;
  const person = await ownPerson(db, actor);
  const changes = before
    ? (whoIsAffected(before, row.schedule).find((found) => found.person === person?.id)?.changes ?? [])
    : [];
  const own = person && {
    ...{ id: person.id, changes, tallies: ownTallies(row.schedule, person.id) },
    group: people.find(({ id }) => id === person.id)?.group ?? 0,
    note: row.affected.includes(person.id) ? row.note : null,
  };
  return {
    ...{ name, kind, words, from, to, periods, choices, versions, version: row.version, own: own ?? null },
    sharedUntil: row.schedule.posts.findLast(({ others }) => others)?.period,
    people: people.map(({ id, name }) => ({ id, name })),
    entries: placesOf(row.schedule).map(({ person, period, choice, amount }) => ({ person, period, choice, amount })),
  };
}
