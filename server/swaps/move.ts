import { and, eq, inArray } from "drizzle-orm";
import { auditEvents, people, swaps } from "@/db/schema";
import type { Tx } from "@/db/types";
import { MOVES_FROM, type Act, type Consequence, type Move, type SwapState } from "@/plans/month/swaps/moves";
import { offerStep, stepOf, type Step } from "@/plans/month/swaps/steps";
import { pages } from "@/plans/published/pages";
import type { SwapStatus } from "@/plans/published/records";
import type { Author } from "../core/actor";
import { conflict, one } from "../core/errors";
import { notify } from "../core/events";
import type { Written } from "../core/write";
import { notifyAllWho, notifyPeople } from "../notifications/notify";
import type { SwapRow } from "./load";

/* The only code that writes a swap. Call it under `lockPublishing`. */

type Event = Written<unknown>["event"];

const TOO_LATE = "It is too late: a shift in that swap has started.";
const STANDS: Record<SwapStatus, string> = {
  offered: "No colleague has accepted that swap yet.",
  accepted: "That swap has been accepted already.",
  done: "That swap has gone through already.",
  declined: "That swap was declined.",
  withdrawn: "That swap was withdrawn.",
  refused: "A chief turned that swap down.",
  lapsed: "That swap is off: a shift or a resident in it has changed.",
  expired: TOO_LATE,
  undone: "That swap went through, and was taken back.",
};

/** Refuses an act that the swap is not open to, so that a caller can find out before it judges the schedule. */
export function demandOpenTo({ status, expiresAt }: SwapRow, kind: Act["kind"]): void {
  if (!MOVES_FROM[kind].includes(status)) throw conflict(STANDS[status]);
  if (expiresAt.getTime() <= Date.now()) throw conflict(TOO_LATE);
}

const isAct = (move: Move): move is Act =>
  ["accept", "letThrough", "decline", "withdraw", "approve", "refuse"].includes(move.kind);

/**
 * Checks that a swap can make the move, makes it, and tells those it concerns. An act's event is for the caller's
 * `write` to record. A consequence is recorded here, beside the event of its cause.
 */
export async function moveSwap(tx: Tx, author: Author, row: SwapRow, move: Move): Promise<Event> {
  if (isAct(move)) demandOpenTo(row, move.kind);
  else if (!MOVES_FROM[move.kind].includes(row.status)) throw conflict(STANDS[row.status]);
  const step = stepOf(row, move, await namesIn(tx, row));
  await tx.update(swaps).set(step.changes).where(eq(swaps.id, row.id));
  const event = await tell(tx, { ...row, ...step.changes }, step);
  if (!isAct(move)) await tx.insert(auditEvents).values({ ...event, programId: row.programId, actorId: author.userId });
  return event;
}

export async function moveEach(tx: Tx, author: Author, rows: readonly SwapRow[], move: Consequence): Promise<void> {
  for (const row of rows) await moveSwap(tx, author, row, move);
}

export async function openSwap(
  tx: Tx,
  offer: Omit<SwapState, "status"> & Pick<SwapRow, "programId" | "planId" | "expiresAt">,
): Promise<{ swapId: string; event: Event }> {
  const values = { ...offer, status: "offered" as const, createdAt: new Date() };
  const row = one(await tx.insert(swaps).values(values).returning(), "swap");
  return { swapId: row.id, event: await tell(tx, row, offerStep(row, await namesIn(tx, row))) };
}

async function namesIn(
  tx: Tx,
  { programId, fromPerson, toPerson, offeredTo }: SwapRow,
): Promise<(id: string) => string> {
  const rows = await tx
    .select({ id: people.id, name: people.name })
    .from(people)
    .where(
      and(eq(people.programId, programId), inArray(people.id, [fromPerson, toPerson ?? fromPerson, ...offeredTo])),
    );
  return (id) => rows.find((row) => row.id === id)?.name ?? "A colleague";
}

async function tell(tx: Tx, { id, programId, planId, version }: SwapRow, step: Step): Promise<Event> {
  for (const { to, title, lines } of step.tell) {
    const notice = { kind: "swap" as const, title, lines, path: pages(programId).swaps };
    if (to === "chiefs") await notifyAllWho(tx, programId, "publish", notice);
    else
      await notifyPeople(
        tx,
        programId,
        to.flatMap((person) => (person ? { ...notice, person } : [])),
      );
  }
  await notify(tx, { programId }, "swaps");
  return { action: step.action, says: step.says, planId, data: { swapId: id, version: version ?? undefined } };
}
