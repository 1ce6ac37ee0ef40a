import { eq } from "drizzle-orm";
import { swaps } from "@/db/schema";
import { pages } from "@/plans/published/pages";
import { breachKey } from "@/plans/swaps/judge";
import { shiftSays, swapSays } from "@/plans/swaps/words";
import type { Author } from "../core/actor";
import { conflict } from "../core/errors";
import { write } from "../core/write";
import { notifyPeople } from "../notifications/notify";
import { loadBoard } from "./board";
import { landSwap } from "./land";
import { demandStatus, lockSwap, weighSwap } from "./load";

export interface Decision {
  swapId: string;
  /** Both residents read it. */
  answer?: string;
}

/**
 * Judged again against what is published at this moment, under the lock: of two swaps that are valid only apart,
 * the second finds the first in place. `seen` has the keys of the broken pins that the approver was shown.
 */
export function approveSwap(
  author: Author,
  { swapId, answer, seen = [] }: Decision & { seen?: string[] },
): Promise<{ version: number }> {
  const { programId } = author;
  return write(author, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    demandStatus(row, "accepted");
    const board = await loadBoard(tx, programId, row.planId);
    const weighed = weighSwap(board, row, row.toPerson!);
    if (!weighed) throw conflict("That swap no longer fits the published schedule.");
    const { swap, verdict } = weighed;
    if (verdict.rules[0]) throw conflict(`That swap would now break a rule: ${verdict.rules[0].says}.`);
    const unseen = verdict.pins.find((pin) => !seen.includes(breachKey(pin)));
    if (unseen) throw conflict(`That swap would now break a pin: ${unseen.says}. Look again before you approve it.`);
    const version = await landSwap(tx, author, { board, row, swap }, { answer });
    const says = `Approved a swap as version ${version}: ${swapSays(board.nameOf(swap.from), board.nameOf(swap.to), row.give, row.take)}`;
    return {
      value: { version },
      event: { action: "swap.approve", says, planId: row.planId, data: { swapId, version } },
    };
  });
}

/** The residents hear only what the chief chose to write, never which rule or pin was at stake. */
export function refuseSwap(author: Author, { swapId, answer }: Decision): Promise<void> {
  const { programId, userId } = author;
  return write(author, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    demandStatus(row, "accepted");
    await tx
      .update(swaps)
      .set({ status: "refused", answer: answer || null, decidedBy: userId })
      .where(eq(swaps.id, swapId));
    const notice = {
      ...{ kind: "swap" as const, path: pages(programId).swaps },
      title: `The swap of ${shiftSays(row.give)} was not approved`,
      lines: [...(answer ? [`“${answer}”`] : []), "Your shifts stay as they were."],
    };
    await notifyPeople(
      tx,
      programId,
      [row.fromPerson, row.toPerson!].map((person) => ({ ...notice, person })),
    );
    const says = `Turned down the swap of ${shiftSays(row.give)}`;
    return {
      value: undefined,
      event: { action: "swap.refuse", says, planId: row.planId, data: { swapId } },
      topics: ["swaps"],
    };
  });
}
