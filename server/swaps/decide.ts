import { breachKey } from "@/plans/hard-rules";
import type { Author } from "../core/actor";
import { conflict } from "../core/errors";
import { write } from "../core/write";
import { loadBoard } from "./board";
import { landSwap } from "./land";
import { lockSwap, weighSwap } from "./load";
import { demandOpenTo, moveSwap } from "./move";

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
    demandOpenTo(row, "approve");
    const board = await loadBoard(tx, programId, row.planId);
    const weighed = weighSwap(board, row, row.toPerson!);
    if (!weighed) throw conflict("That swap no longer fits the published schedule.");
    const { swap, verdict } = weighed;
    if (verdict.rules[0]) throw conflict(`That swap would now break a rule: ${verdict.rules[0].says}.`);
    const unseen = verdict.pins.find((pin) => !seen.includes(breachKey(pin)));
    if (unseen) throw conflict(`That swap would now break a pin: ${unseen.says}. Look again before you approve it.`);
    const { version, event } = await landSwap(tx, author, { board, row, swap }, { answer });
    return { value: { version }, event };
  });
}

/** The residents hear only what the chief chose to write, never which rule or pin was at stake. */
export function refuseSwap(author: Author, { swapId, answer }: Decision): Promise<void> {
  const { programId, userId } = author;
  return write(author, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    return { value: undefined, event: await moveSwap(tx, author, row, { kind: "refuse", answer, userId }) };
  });
}
