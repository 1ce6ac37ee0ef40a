import { and, eq, gt, inArray, lte, type SQL } from "drizzle-orm";
import { swaps } from "@/db/schema";
import type { Db, Reader, Tx } from "@/db/types";
import { fateOf, type Republished } from "@/plans/month/swaps/fate";
import { LIVE } from "@/plans/month/swaps/moves";
import type { OfferedShift } from "@/plans/published/records";
import { postKey, type Post, type Schedule } from "@/plans/published/schedule";
import { sameTime } from "@/plans/published/times";
import { DAY } from "@/plans/shared/dates";
import type { Author } from "../core/actor";
import { lockPublishing } from "../publishing/lock";
import type { SwapRow } from "./load";
import { moveEach, moveSwap } from "./move";

/* What befalls swaps when versions, people and the clock move on. */

const swapsWhere = (db: Reader, ...where: SQL[]): Promise<SwapRow[]> =>
  db
    .select()
    .from(swaps)
    .where(and(...where))
    .orderBy(swaps.createdAt);

const liveSwaps = (db: Reader, where: SQL): Promise<SwapRow[]> =>
  swapsWhere(db, where, inArray(swaps.status, LIVE), gt(swaps.expiresAt, new Date()));

/** Brings a plan's swaps into line with its new version. */
export async function followVersion(
  tx: Tx,
  author: Author,
  planId: string,
  version: number,
  change: Republished,
): Promise<void> {
  const posts = new Map<string, Post>(change.after.posts.map((post) => [postKey(post), post]));
  const stands = (person: string | null, shift: OfferedShift | null): boolean => {
    if (!shift) return true;
    const post = posts.get(postKey(shift));
    return post !== undefined && sameTime(post.when, shift.when) && post.staff.some((one) => one.person === person);
  };
  const waiting = await liveSwaps(tx, eq(swaps.planId, planId));
  const overtaken = waiting.filter((swap) => !stands(swap.fromPerson, swap.give) || !stands(swap.toPerson, swap.take));
  await moveEach(tx, author, overtaken, { kind: "lapse", why: "A shift in it changed before it went through." });

  for (const row of await swapsWhere(tx, eq(swaps.planId, planId), inArray(swaps.status, ["done", "undone"]))) {
    const kind = fateOf(row, change);
    if (kind) await moveSwap(tx, author, row, { kind, version });
  }
}

export async function lapseWithdrawn(tx: Tx, author: Author, planId: string, { name }: Schedule): Promise<void> {
  const waiting = await liveSwaps(tx, eq(swaps.planId, planId));
  await moveEach(tx, author, waiting, { kind: "lapse", why: `${name} was withdrawn before it went through.` });
}

/** Takes people who leave the program out of every swap that is under way. Call it before taking any plan's lock. */
export async function endSwapsOf(tx: Tx, author: Author, rosterIds: readonly string[]): Promise<void> {
  await lockPublishing(tx, author.programId);
  for (const person of rosterIds) {
    const live = await liveSwaps(tx, eq(swaps.programId, author.programId));
    const theirs = live.filter(({ fromPerson, offeredTo }) => fromPerson === person || offeredTo.includes(person));
    await moveEach(tx, author, theirs, { kind: "leave", person });
  }
}

/** After a long stop, or in a restored backup, a swap that ran out longer ago than this is no news. */
const NEWS_DAYS = 7;

/** Ends the swaps whose first shift has started. A worker calls it every minute. */
export async function expireSwaps(db: Db): Promise<void> {
  const due = [inArray(swaps.status, LIVE), lte(swaps.expiresAt, new Date())];
  for (const programId of new Set((await swapsWhere(db, ...due)).map((row) => row.programId))) {
    await db.transaction(async (tx) => {
      await lockPublishing(tx, programId);
      for (const row of await swapsWhere(tx, eq(swaps.programId, programId), ...due)) {
        const quietly = Date.now() - row.expiresAt.getTime() > NEWS_DAYS * DAY;
        await moveSwap(tx, { db, programId, userId: null }, row, { kind: "expire", quietly });
      }
    });
  }
}
