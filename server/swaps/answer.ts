import { eq } from "drizzle-orm";
import { swaps } from "@/db/schema";
import { pages } from "@/plans/published/pages";
import { REFUSED, refusalFor } from "@/plans/swaps/swap";
import { shiftSays, swapSays } from "@/plans/swaps/words";
import type { Actor } from "../core/actor";
import { conflict, notFound, refused } from "../core/errors";
import { write } from "../core/write";
import { notifyAllWho, notifyPeople } from "../notifications/notify";
import { ownPerson } from "../plans/roster-links";
import { loadBoard, ownRosterId } from "./board";
import { landSwap } from "./land";
import { demandStatus, letsThrough, lockSwap, weighSwap } from "./load";

/** What the residents in a swap can do. To anyone else it does not exist. */

export function acceptSwap(actor: Actor, swapId: string): Promise<{ status: "accepted" | "done" }> {
  const { programId } = actor;
  return write<{ status: "accepted" | "done" }>(actor, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    const me = await ownRosterId(tx, actor);
    if (!row.offeredTo.includes(me)) throw notFound("swap");
    demandStatus(row, "offered");
    if (row.trade && !row.take) throw refused("Choose which of your shifts to give in return.");
    const board = await loadBoard(tx, programId, row.planId);
    const weighed = weighSwap(board, row, me);
    if (!weighed) throw conflict(REFUSED);
    const { swap, verdict } = weighed;
    if (verdict.rules.length) throw conflict(refusalFor(board.judge.plan, verdict, swap.to));

    await tx.update(swaps).set({ status: "accepted", toPerson: me }).where(eq(swaps.id, swapId));
    const terms = swapSays(board.nameOf(swap.from), board.nameOf(swap.to), row.give, row.take);
    const event = { action: "swap.accept", says: `Accepted a swap: ${terms}`, planId: row.planId, data: { swapId } };
    if (!verdict.pins.length && (await letsThrough(tx, programId))) {
      const version = await landSwap(tx, actor, { board, row, swap });
      return {
        value: { status: "done" },
        event: { ...event, says: `${event.says}. It went through as version ${version}` },
      };
    }
    const notice = { kind: "swap" as const, path: pages(programId).swaps };
    const title = `${board.nameOf(swap.to)} accepted your ${shiftSays(row.give)}`;
    await notifyPeople(tx, programId, [
      { ...notice, person: row.fromPerson, title, lines: ["It is yours until a chief approves."] },
    ]);
    await notifyAllWho(tx, programId, "publish", {
      ...notice,
      title: "A swap waits for approval",
      lines: [`${terms}.`],
    });
    return { value: { status: "accepted" }, event, topics: ["swaps"] };
  });
}

/** A colleague says no, or takes back their yes before it goes through. An offer to all stays open to the others. */
export function declineSwap(actor: Actor, swapId: string): Promise<void> {
  const { programId } = actor;
  return write(actor, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    const me = await ownPerson(tx, actor);
    if (!me || !(row.toPerson ? [row.toPerson] : row.offeredTo).includes(me.id)) throw notFound("swap");
    demandStatus(row, "offered", "accepted");
    const offeredTo = row.toPerson ? [] : row.offeredTo.filter((person) => person !== me.id);
    await tx
      .update(swaps)
      .set(offeredTo.length ? { offeredTo } : { status: "declined" })
      .where(eq(swaps.id, swapId));
    if (!offeredTo.length) {
      const title = `${row.toPerson ? `${me.name} declined` : "Nobody took"} your ${shiftSays(row.give)}`;
      await notifyPeople(tx, programId, [
        { kind: "swap", person: row.fromPerson, title, path: pages(programId).swaps },
      ]);
    }
    const event = {
      action: "swap.decline",
      says: `Declined ${shiftSays(row.give)}`,
      planId: row.planId,
      data: { swapId },
    };
    return { value: undefined, event, topics: ["swaps"] };
  });
}

export function withdrawSwap(actor: Actor, swapId: string): Promise<void> {
  const { programId } = actor;
  return write(actor, async (tx) => {
    const row = await lockSwap(tx, programId, swapId);
    const me = await ownPerson(tx, actor);
    if (row.fromPerson !== me?.id) throw notFound("swap");
    demandStatus(row, "offered", "accepted");
    await tx.update(swaps).set({ status: "withdrawn" }).where(eq(swaps.id, swapId));
    if (row.toPerson) {
      const title = `${me.name} withdrew the offer of ${shiftSays(row.give)}`;
      await notifyPeople(tx, programId, [{ kind: "swap", person: row.toPerson, title, path: pages(programId).swaps }]);
    }
    const says = `Withdrew the offer of ${shiftSays(row.give)}`;
    return {
      value: undefined,
      event: { action: "swap.withdraw", says, planId: row.planId, data: { swapId } },
      topics: ["swaps"],
    };
  });
}
