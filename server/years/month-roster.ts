import { eq } from "drizzle-orm";
import { monthSources } from "@/db/schema";
import type { Reader } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import { findPerson } from "@/plans/month/setup/history";
import type { Dates } from "@/plans/month/setup/month-dates";
import { byId } from "@/plans/shared/lists";
import { withLeadIn } from "@/plans/month/setup/lead-in";
import { withRoster } from "@/plans/year/months/month";
import { mainDates, postingOf, whoMoved, type Moved, type Posting } from "@/plans/year/months/roster";
import type { Actor } from "../core/actor";
import { refused } from "../core/errors";
import { write } from "../core/write";
import { monthOf } from "../months/load";
import { loadCurrent, lockPlan } from "../plans/load";
import { revise } from "../plans/revise";
import { currentPublished } from "../publishing/current";
import { recordsOf } from "../roster/records";
import { postingsIn, publishedYear, serviceName, settingsOf, withLatestDetails, type PublishedYear } from "./load";

type Source = typeof monthSources.$inferSelect;

export interface RosterStatus {
  /** Where the roster came from. `moved` is empty while it is up to date. */
  source: { yearId: string; service: string; says: string; moved: string[] } | null;
  /** Each service of a published year that has people during this month. */
  offers: { yearId: string; service: string; says: string; people: string[] }[];
}

const sourceOf = async (db: Reader, planId: string): Promise<Source | undefined> =>
  (await db.select().from(monthSources).where(eq(monthSources.planId, planId)))[0];

/** The postings that a month took, under the names and emails that their people have today. */
async function takenFrom(
  db: Reader,
  programId: string,
  { yearId, postings }: Source,
  { planId, revision }: PublishedYear,
): Promise<Posting[]> {
  const records = byId(await recordsOf(db, programId));
  return postings.map((posting) => {
    const record = records.get(posting.record ?? (yearId === planId ? revision.roster[posting.id] : undefined) ?? "");
    return record ? { ...posting, record: record.id, name: record.name, email: record.email ?? undefined } : posting;
  });
}

function movedSince(taken: Posting[], now: Posting[], dates: Dates, { year, entries }: PublishedYear): Moved[] {
  const blocks = year.blocks.filter(({ from, to }) => from <= dates.to && dates.from <= to).map(({ id }) => id);
  return whoMoved(taken, now, (id) => {
    const theirs = entries.filter(({ person, period }) => person === id && blocks.includes(period));
    return [...new Set(theirs.map(({ choice }) => serviceName(year, choice)))];
  });
}

export async function rosterStatus({ db, programId }: Actor, planId: string): Promise<RosterStatus> {
  const month = monthOf(await loadCurrent(db, planId)).problem;
  const { leadDays } = await settingsOf(db, programId);
  const taken = await sourceOf(db, planId);
  const status: RosterStatus = { source: null, offers: [] };
  for (const found of await currentPublished(db, programId, { kind: "year", from: month.from, to: month.to })) {
    const published = await withLatestDetails(db, found);
    const { planId: yearId, year, name } = published;
    const dates = mainDates(month, year, leadDays);
    const label = (service: string): string =>
      `${year.services?.find(({ id }) => id === service)?.name || service} in “${name}”`;
    for (const { id: service } of year.services ?? []) {
      const people = postingsIn(published, { ...dates, service, leadDays }).map((each) => each.name || each.id);
      if (people.length) status.offers.push({ yearId, service, people, says: label(service) });
    }
    if (taken?.yearId !== yearId) continue;
    const { service } = taken;
    const postings = await takenFrom(db, programId, taken, published);
    const now = postingsIn(published, { ...dates, service, leadDays });
    const moved = movedSince(postings, now, dates, published).map(({ says }) => says);
    status.source = { yearId, service, moved, says: label(service) };
  }
  return status;
}

/**
 * Gives a month the roster of a service in a published year. The first time, everyone in the year is put right.
 * After that only those who moved are, so that the chief's own changes to the others stand.
 */
export function takeRoster(
  actor: Actor,
  { planId, yearId, service }: { planId: string; yearId: string; service: string },
): Promise<void> {
  return write(actor, async (tx) => {
    await lockPlan(tx, planId);
    const published = await publishedYear(tx, actor.programId, yearId);
    if (!published) throw refused("That year is not published, so it has no roster to give.");
    const { year, name } = published;
    const month = monthOf(await loadCurrent(tx, planId)).problem;
    if (month.to < published.from || published.to < month.from) throw refused(`This month is not in “${name}”.`);
    const { leadDays } = await settingsOf(tx, actor.programId);
    const dates = mainDates(month, year, leadDays);
    const postings = postingsIn(published, { ...dates, service, leadDays });

    const taken = await sourceOf(tx, planId);
    const again = taken?.yearId === yearId && taken.service === service;
    const earlier = taken ? await takenFrom(tx, actor.programId, taken, published) : [];
    const moved = new Set(again ? movedSince(earlier, postings, dates, published).map(({ id }) => id) : []);
    const gone = [...(again ? [] : (year.people ?? [])), ...earlier].filter((person) => !findPerson(postings, person));
    // No clinic day in the year leaves the month's own alone, unless the year has just dropped it.
    const changed = postings
      .filter(({ id }) => !again || moved.has(id))
      .map((posting) =>
        !posting.clinic && postingOf(earlier, posting)?.clinic ? { ...posting, clinic: [] } : posting,
      );
    const staffed = withRoster(month, changed, gone);
    const next = staffed.from < month.from ? withLeadIn(staffed, dates.from) : staffed;
    const { number } = await revise(tx, actor, {
      planId,
      operations: operationsBetween(month, next),
      source: published.revision,
    });

    const source = { yearId, service, ...dates, postings };
    await tx
      .insert(monthSources)
      .values({ planId, ...source })
      .onConflictDoUpdate({ target: monthSources.planId, set: source });
    const says = `Took the roster of ${serviceName(year, service)} from “${name}”`;
    return {
      value: undefined,
      event: { action: "month.roster", says, planId, data: { revision: number } },
      topics: ["years"],
    };
  });
}

/** The residents stay as they are, to be edited by hand. */
export function releaseRoster(actor: Actor, planId: string): Promise<void> {
  return write(actor, async (tx) => {
    await tx.delete(monthSources).where(eq(monthSources.planId, planId));
    const event = { action: "month.release", says: "Stopped taking the roster from the year", planId };
    return { value: undefined, event, topics: ["years"] };
  });
}
