import { and, eq, gt, gte, lte } from "drizzle-orm";
import { absences, people } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { pages } from "@/plans/published/pages";
import { dateAt, dateRange } from "@/plans/shared/dates";
import type { Author } from "../core/actor";
import { conflict, one } from "../core/errors";
import { write } from "../core/write";
import { notifyPeople } from "../notifications/notify";
import { programClock } from "../publishing/clock";
import { lockPublishing } from "../publishing/lock";

export type AbsenceRow = Pick<typeof absences.$inferSelect, "id" | "person" | "startsAt" | "endsAt"> & { name: string };

const columns = {
  id: absences.id,
  person: absences.person,
  startsAt: absences.startsAt,
  endsAt: absences.endsAt,
  name: people.name,
};

/** Those that end after an instant, earliest first. */
export function absencesAfter(db: Reader, programId: string, instant: number): Promise<AbsenceRow[]> {
  return db
    .select(columns)
    .from(absences)
    .innerJoin(people, eq(people.id, absences.person))
    .where(and(eq(absences.programId, programId), gt(absences.endsAt, new Date(instant))))
    .orderBy(absences.startsAt, people.name);
}

/** Stores that someone is out sick, as one absence with any of theirs that it meets. Call it under `lockPublishing`. */
export async function recordAbsence(
  tx: Tx,
  programId: string,
  person: string,
  time: { start: number; end: number },
): Promise<void> {
  const meeting = and(
    eq(absences.person, person),
    gte(absences.endsAt, new Date(time.start)),
    lte(absences.startsAt, new Date(time.end)),
  );
  const met = await tx.delete(absences).where(meeting).returning();
  const start = Math.min(time.start, ...met.map(({ startsAt }) => startsAt.getTime()));
  const end = Math.max(time.end, ...met.map(({ endsAt }) => endsAt.getTime()));
  // It keeps its id, since a page that shows the absence may be about to end it.
  await tx
    .insert(absences)
    .values({ id: met[0]?.id, programId, person, startsAt: new Date(start), endsAt: new Date(end) });
  if (met.some(({ endsAt }) => endsAt.getTime() >= end)) return;
  const { timeZone } = await programClock(tx, programId);
  const dates = dateRange(dateAt(start, timeZone), dateAt(end - 1, timeZone));
  await tell(
    tx,
    programId,
    person,
    `You are recorded as out sick: ${dates}`,
    "You are not expected at work in that time.",
  );
}

const tell = (tx: Tx, programId: string, person: string, title: string, line: string): Promise<void> =>
  notifyPeople(tx, programId, [{ person, kind: "swap", title, lines: [line], path: pages(programId).home }]);

/** They can be given shifts again from now on. Those that were covered stay with whoever covers them. */
export function endAbsence(author: Author, absenceId: string): Promise<void> {
  const { programId } = author;
  return write(author, async (tx) => {
    await lockPublishing(tx, programId);
    const own = and(eq(absences.id, absenceId), eq(absences.programId, programId));
    const { person, name, startsAt, endsAt } = one(
      await tx.select(columns).from(absences).innerJoin(people, eq(people.id, absences.person)).where(own),
      "absence",
    );
    const now = new Date();
    if (endsAt <= now) throw conflict(`${name} is back already.`);
    if (startsAt < now) await tx.update(absences).set({ endsAt: now }).where(own);
    else await tx.delete(absences).where(own);
    await tell(tx, programId, person, "You are recorded as back at work", "Your shifts are as My month shows them.");
    const event = { action: "sick-call.end", says: `Marked ${name} as back at work` };
    return { value: undefined, event, topics: ["publishing", "swaps", "resident"] };
  });
}
