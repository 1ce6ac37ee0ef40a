import { and, eq } from "drizzle-orm";
import { swaps, swapSettings } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import type { Verdict } from "@/plans/month/swaps/judge";
import { judgeSwap, type Swap } from "@/plans/month/swaps/swap";
import type { Author } from "../core/actor";
import { one } from "../core/errors";
import { write } from "../core/write";
import { lockPublishing } from "../publishing/lock";
import type { Board } from "./board";

export type SwapRow = typeof swaps.$inferSelect;

/** Reads a swap under the publishing lock, so that it stays as it is until the transaction ends. */
export async function lockSwap(tx: Tx, programId: string, swapId: string): Promise<SwapRow> {
  await lockPublishing(tx, programId);
  return one(
    await tx
      .select()
      .from(swaps)
      .where(and(eq(swaps.id, swapId), eq(swaps.programId, programId))),
    "swap",
  );
}

/** A stored swap in the plan's own ids, with `to` as its taker, and what it would break today. Null if it cannot be made. */
export function weighSwap(board: Board, row: SwapRow, to: string): { swap: Swap; verdict: Verdict } | null {
  const [giver, taker] = [board.inPlan(row.fromPerson), board.inPlan(to)];
  if (giver === undefined || taker === undefined) return null;
  const swap = { from: giver, to: taker, give: row.give, take: row.take };
  const verdict = judgeSwap(board.judge, swap);
  return verdict && { swap, verdict };
}

export async function letsThrough(db: Reader, programId: string): Promise<boolean> {
  const [settings] = await db.select().from(swapSettings).where(eq(swapSettings.programId, programId));
  return settings?.letThrough ?? false;
}

export function setLetThrough(author: Author, letThrough: boolean): Promise<void> {
  return write(author, async (tx) => {
    await tx
      .insert(swapSettings)
      .values({ programId: author.programId, letThrough })
      .onConflictDoUpdate({ target: swapSettings.programId, set: { letThrough } });
    const says = letThrough
      ? "Let swaps that break no pin go through without a chief"
      : "Had every swap wait for a chief";
    return { value: undefined, event: { action: "swap.settings", says }, topics: ["swaps"] };
  });
}
