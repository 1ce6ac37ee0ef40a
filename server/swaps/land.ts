import { and, eq, inArray, isNull } from "drizzle-orm";
import { swaps } from "@/db/schema";
import type { Tx } from "@/db/types";
import { postKey } from "@/plans/published/schedule";
import { applySwap, type Swap } from "@/plans/swaps/swap";
import type { Author } from "../core/actor";
import { amend } from "./amend";
import type { Board } from "./board";
import type { SwapRow } from "./load";

/**
 * Publishes a swap that has just been judged under the lock. The new version's own notices tell the two residents.
 * `approval` is missing where the program let it through.
 */
export async function landSwap(
  tx: Tx,
  author: Author,
  { board, row, swap }: { board: Board; row: SwapRow; swap: Swap },
  approval?: { answer?: string },
): Promise<number> {
  const own = eq(swaps.id, row.id);
  const answer = approval?.answer || null;
  await tx
    .update(swaps)
    .set({ status: "done", answer, decidedBy: approval ? author.userId : null })
    .where(own);
  await closeOpenCalls(tx, row, board.onRoster(swap.to));
  const between = `between ${board.nameOf(swap.from)} and ${board.nameOf(swap.to)}`;
  const version = await amend(tx, author, board, {
    entries: applySwap(board.judge.entries, swap)!,
    cause: "swap",
    name: `Swap ${between}`,
    reason: `Approved a swap ${between}${answer ? `: ${answer}` : ""}`,
  });
  await tx.update(swaps).set({ version }).where(own);
  return version;
}

/** An offer to all has done its work once its shift is traded, so it closes without the notice that it is off. */
async function closeOpenCalls(tx: Tx, row: SwapRow, to: string): Promise<void> {
  const open = await tx
    .select()
    .from(swaps)
    .where(and(eq(swaps.planId, row.planId), eq(swaps.status, "offered"), isNull(swaps.toPerson)));
  const settled = open.filter(({ fromPerson, give }) => {
    const handed = fromPerson === row.fromPerson ? row.give : fromPerson === to ? row.take : null;
    return handed && postKey(handed) === postKey(give);
  });
  await tx
    .update(swaps)
    .set({ status: "withdrawn" })
    .where(
      inArray(
        swaps.id,
        settled.map(({ id }) => id),
      ),
    );
}
