import { and, eq, isNull } from "drizzle-orm";
import { swaps } from "@/db/schema";
import type { Tx } from "@/db/types";
import { applySwap, type Swap } from "@/plans/month/swaps/swap";
import { postKey } from "@/plans/published/schedule";
import type { Author } from "../core/actor";
import type { Written } from "../core/write";
import { amend } from "./amend";
import type { Board } from "./board";
import { withdrawGivenUp } from "./given-up";
import type { SwapRow } from "./load";
import { moveEach, moveSwap } from "./move";

/** Publishes a swap that has just been judged under the lock. `approval` is missing where the program let it through. */
export async function landSwap(
  tx: Tx,
  author: Author,
  { board, row, swap }: { board: Board; row: SwapRow; swap: Swap },
  approval?: { answer?: string },
): Promise<{ version: number; event: Written<unknown>["event"] }> {
  const [version, taker, answer] = [board.published.version + 1, board.onRoster(swap.to), approval?.answer];
  // The swap is done before its version is stored, which would otherwise find it overtaken.
  const event = await moveSwap(
    tx,
    author,
    row,
    approval ? { kind: "approve", version, answer, userId: author.userId } : { kind: "letThrough", by: taker, version },
  );
  await moveEach(tx, author, await answeredCalls(tx, row, taker), { kind: "close" });
  await withdrawGivenUp(tx, author, board, swap);
  const between = `between ${board.nameOf(swap.from)} and ${board.nameOf(swap.to)}`;
  await amend(tx, author, board, {
    entries: applySwap(board.judge.entries, swap)!,
    cause: "swap",
    name: `Swap ${between}`,
    reason: `Approved a swap ${between}${answer ? `: ${answer}` : ""}`,
  });
  return { version, event };
}

/** An offer to all has done its work once its shift is traded, so it closes without the notice that it is off. */
async function answeredCalls(tx: Tx, row: SwapRow, to: string): Promise<SwapRow[]> {
  const open = await tx
    .select()
    .from(swaps)
    .where(and(eq(swaps.planId, row.planId), eq(swaps.status, "offered"), isNull(swaps.toPerson)));
  return open.filter(({ fromPerson, give }) => {
    const handed = fromPerson === row.fromPerson ? row.give : fromPerson === to ? row.take : null;
    return handed && postKey(handed) === postKey(give);
  });
}
