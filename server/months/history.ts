import { and, eq } from "drizzle-orm";
import { auditEvents, monthLinks, plans } from "@/db/schema";
import type { Tx } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import type { Assignment, Month } from "@/plans/month";
import { historyChanges, withHistory } from "@/plans/month/setup/history";
import { following } from "@/plans/month/setup/overlap";
import { addDays, longDate } from "@/plans/shared/dates";
import type { Actor, Author } from "../core/actor";
import { one, refused } from "../core/errors";
import { notify } from "../core/events";
import { write } from "../core/write";
import { loadCurrent, loadRevision, lockPlan } from "../plans/load";
import { revise } from "../plans/revise";
import { currentPublished } from "../publishing/current";
import { followedBy, monthOf, publishedMonths } from "./load";

interface MonthName {
  planId: string;
  name: string;
}

export interface HistoryStatus {
  /** The month that this one follows. */
  previous: (MonthName & { published: boolean; to: string }) | null;
  /** How its published schedule now differs from this month's history. Empty while the history is up to date. */
  stale: string[];
  /** Published months that this one could follow. One that is `alike` has most of its shifts, as the same service would. */
  candidates: (MonthName & { to: string; alike: boolean })[];
}

const NEAR_DAYS = 7;

function sharesShifts({ shifts: own = [] }: Month, { shifts: theirs = [] }: Month): boolean {
  const shared = own.filter(({ id, start, end }) =>
    theirs.some((one) => one.id === id && one.start === start && one.end === end),
  );
  return 2 * shared.length > Math.max(own.length, theirs.length);
}

export async function historyStatus({ db, programId }: Actor, planId: string): Promise<HistoryStatus> {
  const current = await loadCurrent(db, planId);
  const month = monthOf(current).problem;
  const [previous] = await db
    .select({ planId: plans.id, name: plans.name, to: plans.to })
    .from(monthLinks)
    .innerJoin(plans, eq(plans.id, monthLinks.previousId))
    .where(eq(monthLinks.planId, planId));
  if (!previous) {
    const near = await currentPublished(db, programId, {
      kind: "month",
      from: addDays(month.from, -NEAR_DAYS),
      to: addDays(month.from, -1),
    });
    const candidates = near
      .filter((other) => other.planId !== planId)
      .map(({ planId, name, to, revision }) => ({
        planId,
        name,
        to,
        alike: sharesShifts(month, monthOf(revision).problem),
      }));
    return { previous: null, stale: [], candidates };
  }

  const earlier = await publishedMonths(db, programId, { planId: previous.planId });
  const fresh = withHistory(month, earlier);
  const { added, removed } = historyChanges(month, fresh);
  const stale = [...added.map(sentence(fresh, "now works")), ...removed.map(sentence(month, "no longer works"))];
  return { previous: { ...previous, published: earlier.length > 0 }, stale, candidates: [] };
}

const sentence =
  ({ people = [], shifts = [] }: Month, verb: string) =>
  ({ person, date, shift }: Assignment): string => {
    const nameIn = (list: { id: string; name?: string }[], id: string): string =>
      list.find((item) => item.id === id)?.name || id;
    return `${nameIn(people, person)} ${verb} ${nameIn(shifts, shift)} on ${longDate(date)}`;
  };

/** Makes what is published for `previousId` the history of `planId`, and has the one follow the other from now on. */
export function takeHistory(
  actor: Actor,
  { planId, previousId }: { planId: string; previousId: string },
): Promise<void> {
  return write(actor, async (tx) => {
    const inProgram = and(eq(plans.id, previousId), eq(plans.programId, actor.programId));
    const { name } = one(await tx.select({ name: plans.name }).from(plans).where(inProgram), "month");
    const current = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
    const month = monthOf(current).problem;
    const earlier = await publishedMonths(tx, actor.programId, { planId: previousId });
    if (!earlier[0]) throw refused(`“${name}” has no published schedule to take the history from.`);
    if (earlier[0].month.from >= month.from) throw refused(`“${name}” does not start before this month.`);

    const { number } = await revise(tx, actor, {
      planId,
      operations: operationsBetween(month, following(month, earlier)),
    });
    await tx
      .insert(monthLinks)
      .values({ planId, previousId })
      .onConflictDoUpdate({ target: monthLinks.planId, set: { previousId } });
    const event = {
      action: "month.history",
      says: `Took the history from “${name}”`,
      planId,
      data: { revision: number },
    };
    return { value: undefined, event, topics: ["months"] };
  });
}

/**
 * Brings a month's history up to date with the month that it follows, if that is published. A solve calls it first:
 * with a stale history it would staff the shared days against a schedule that is no longer true.
 */
export async function refreshHistory(tx: Tx, author: Author, planId: string): Promise<void> {
  const previousId = await followedBy(tx, planId);
  if (!previousId) return;
  const current = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
  const month = monthOf(current).problem;
  const earlier = await publishedMonths(tx, author.programId, { planId: previousId });
  const { added, removed } = historyChanges(month, withHistory(month, earlier));
  if (!added.length && !removed.length) return;
  const { number } = await revise(tx, author, {
    planId,
    operations: operationsBetween(month, following(month, earlier)),
  });
  const says = `Took the history from “${earlier[0]!.month.name ?? "the month before"}” before a solve`;
  const { programId, userId: actorId } = author;
  await tx
    .insert(auditEvents)
    .values({ action: "month.history", says, planId, data: { revision: number }, programId, actorId });
  await notify(tx, { programId, planId }, "months");
}

/** The history stays as it is, to be edited by hand. */
export function stopFollowing(actor: Actor, planId: string): Promise<void> {
  return write(actor, async (tx) => {
    await tx.delete(monthLinks).where(eq(monthLinks.planId, planId));
    const event = { action: "month.unlink", says: "Stopped taking the history from the month before", planId };
    return { value: undefined, event, topics: ["months"] };
  });
}
