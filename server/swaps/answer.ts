import { REFUSED, refusalFor } from "@/plans/month/swaps/swap";
import type { Actor } from "../core/actor";
import { conflict, notFound, refused } from "../core/errors";
import { write } from "../core/write";
import { ownPerson } from "../plans/roster-links";
import { loadBoard, ownRosterId } from "./board";
import { landSwap } from "./land";
import { letsThrough, lockSwap, weighSwap } from "./load";
import { demandOpenTo, moveSwap } from "./move";

/** What the residents in a swap can do. To anyone else it does not exist. */

export function acceptSwap(actor: Actor, swapId: string): Promise<{ status: "accepted" | "done" }> {
  const { programId } = actor;
  return write<{ status: "accepted" | "done" }>(actor, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    const me = await ownRosterId(tx, actor);
    if (!row.offeredTo.includes(me)) throw notFound("swap");
    demandOpenTo(row, "accept");
    if (row.trade && !row.take) throw refused("Choose which of your shifts to give in return.");
    const board = await loadBoard(tx, programId, row.planId);
    const weighed = weighSwap(board, row, me);
    if (!weighed) throw conflict(REFUSED);
    const { swap, verdict } = weighed;
    if (verdict.rules.length) throw conflict(refusalFor(board.judge.plan, verdict, swap.to));

    if (!verdict.pins.length && (await letsThrough(tx, programId))) {
      return { value: { status: "done" }, event: (await landSwap(tx, actor, { board, row, swap })).event };
    }
    return { value: { status: "accepted" }, event: await moveSwap(tx, actor, row, { kind: "accept", by: me }) };
  });
}

/** A colleague says no, or takes back their yes before it goes through. An offer to all stays open to the others. */
export function declineSwap(actor: Actor, swapId: string): Promise<void> {
  return write(actor, async (tx) => {
    const row = await lockSwap(tx, actor.programId, swapId);
    const me = await ownPerson(tx, actor);
    if (!me || !(row.toPerson ? [row.toPerson] : row.offeredTo).includes(me.id)) throw notFound("swap");
    return { value: undefined, event: await moveSwap(tx, actor, row, { kind: "decline", by: me.id }) };
  });
}

export function withdrawSwap(actor: Actor, swapId: string): Promise<void> {
  return write(actor, async (tx) => {
    const row = await lockSwap(tx, actor.programId, swapId);
    if (row.fromPerson !== (await ownPerson(tx, actor))?.id) throw notFound("swap");
    return { value: undefined, event: await moveSwap(tx, actor, row, { kind: "withdraw" }) };
  });
}
