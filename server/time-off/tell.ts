import { and, eq } from "drizzle-orm";
import { publications } from "@/db/schema";
import type { Tx } from "@/db/types";
import { sameValue } from "@/plans/shared/equal";
import { groupBy } from "@/plans/shared/lists";
import { linesFor, type Moment, type RequestChange } from "@/plans/time-off/news";
import { countsAsDenied } from "@/plans/time-off/standing";
import { notify } from "../core/events";
import { notifyAllWho, notifyPeople } from "../notifications/notify";
import { loadPlanRow } from "../plans/load";
import { loadWindow, requestsPath } from "./window";

interface News {
  programId: string;
  planId: string;
  published: boolean;
  withdrawing: boolean;
  note?: string;
}

/** Each author gets one notice. The chiefs hear of a grant that is given up, which may make room for another. */
export async function tellOfRequests(tx: Tx, news: News, changes: readonly RequestChange[]): Promise<void> {
  const { programId, planId, withdrawing, note } = news;
  const { name } = await loadPlanRow(tx, planId);
  const followed = news.published || (await loadWindow(tx, programId, planId)).state !== "unopened";
  const told = changes
    .map((change) => ({ ...change, lines: linesFor(change, { withdrawing, followed }) }))
    .filter(({ lines }) => lines.length);
  const notices = [...groupBy(told, ({ was, now }) => (now ?? was)!.person)].map(([person, own]) => ({
    person,
    kind: "request" as const,
    path: requestsPath(programId, planId),
    title: `News of your ${own.length > 1 ? "requests" : "request"} for ${name}`,
    lines: [
      ...own.flatMap(({ lines }) => lines),
      ...(own.some(({ now }) => now?.standing === "unkept")
        ? ["The published schedule applies until it is changed."]
        : []),
      ...(note ? [note] : []),
    ],
  }));
  if (notices.length) await notifyPeople(tx, programId, notices);

  const givenUp = withdrawing
    ? changes.flatMap(({ was, now }) => (!now && was?.standing !== "open" ? was!.says : []))
    : [];
  if (!givenUp.length) return;
  await notifyAllWho(tx, programId, "schedule", {
    kind: "request",
    title: `A granted request for ${name} was withdrawn`,
    lines: givenUp,
    path: `/p/${programId}/plans/${planId}/time-off?step=decide`,
  });
}

/** The version in force counts denied requests as they stand, since a decision can come after it. */
export async function restateDenials(
  tx: Tx,
  where: { programId: string; planId: string },
  moment: Moment,
): Promise<void> {
  const inForce = and(eq(publications.planId, where.planId), eq(publications.current, true));
  const [row] = await tx
    .select({ schedule: publications.schedule })
    .from(publications)
    .where(inForce)
    .for("no key update");
  if (!row) return;
  const { plan, roster } = moment.revision;
  const denied = groupBy(
    plan.requests.filter(({ id }) => countsAsDenied(moment.standings.get(id))),
    ({ person }) => roster[person],
  );
  const tallies = row.schedule.tallies.map((tally) => {
    if (tally.id !== "denied") return tally;
    const each = Object.keys(tally.each).map((person) => [person, denied.get(person)?.length ?? 0] as const);
    return { ...tally, each: Object.fromEntries(each) };
  });
  if (sameValue(tallies, row.schedule.tallies)) return;
  await tx
    .update(publications)
    .set({ schedule: { ...row.schedule, tallies } })
    .where(inForce);
  await notify(tx, { programId: where.programId }, "resident", "audit");
}
