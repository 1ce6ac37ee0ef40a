import { and, arrayContains, desc, eq, gt, or, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { people, swaps } from "@/db/schema";
import { breachKey } from "@/plans/hard-rules";
import { LIVE } from "@/plans/month/swaps/moves";
import { isAllowed } from "@/plans/month/swaps/swap";
import type { OfferedShift, SwapStatus } from "@/plans/published/records";
import { postKey } from "@/plans/published/schedule";
import { DAY } from "@/plans/shared/dates";
import type { Actor } from "../core/actor";
import { ownPerson } from "../plans/roster-links";
import { findBoard, type Board } from "./board";
import { requestsGivenUp } from "./given-up";
import { letsThrough, weighSwap, type SwapRow } from "./load";
import { returnsFor } from "./options";

export interface SwapCard extends Pick<SwapRow, "id" | "planId" | "trade" | "give" | "take" | "note" | "answer"> {
  status: SwapStatus;
  from: { id: string; name: string };
  /** Null for an offer to all. */
  to: string | null;
}

export interface OwnSwap extends SwapCard {
  mine: boolean;
  /** For an open call for trades: the reader's shifts that would do in return. */
  returns?: OfferedShift[];
  /** An offer to one colleague that does not fit the schedule as it stands. It may again. */
  blocked?: boolean;
  /** The reader's own requests that it would withdraw: "Off Jan 4". */
  withdraws?: string[];
}

export interface WaitingSwap extends SwapCard {
  /** What now stands in its way. With any, it can only be turned down. */
  blocks: string[];
  pins: { key: string; says: string }[];
}

const KEPT_DAYS = 30;

async function findSwaps(
  { db, programId }: Actor,
  where: SQL | undefined,
  after: number,
): Promise<{ row: SwapRow; card: SwapCard }[]> {
  const takers = alias(people, "takers");
  const found = await db
    .select({ row: swaps, from: people.name, to: takers.name })
    .from(swaps)
    .innerJoin(people, eq(people.id, swaps.fromPerson))
    .leftJoin(takers, eq(takers.id, swaps.toPerson))
    .where(and(eq(swaps.programId, programId), gt(swaps.expiresAt, new Date(after)), where))
    .orderBy(desc(swaps.createdAt));
  return found.map(({ row, from, to }) => {
    const { id, planId, trade, give, take, note, answer } = row;
    // Up to a minute passes before a worker stores this.
    const expired = row.expiresAt.getTime() <= Date.now() && (row.status === "offered" || row.status === "accepted");
    const status = expired ? "expired" : row.status;
    return {
      row,
      card: { id, planId, trade, give, take, note, answer, status, from: { id: row.fromPerson, name: from }, to },
    };
  });
}

function boardsOf({ db, programId }: Actor): (planId: string) => Promise<Board | undefined> {
  const boards = new Map<string, Promise<Board | undefined>>();
  return (planId) => boards.get(planId) ?? boards.set(planId, findBoard(db, programId, planId)).get(planId)!;
}

/** A member's own swaps, and the offers that they could accept as things stand now. */
export async function listOwnSwaps(actor: Actor): Promise<OwnSwap[]> {
  const me = (await ownPerson(actor.db, actor))?.id;
  if (!me) return [];
  const offered = and(eq(swaps.status, "offered"), arrayContains(swaps.offeredTo, [me]));
  const found = await findSwaps(
    actor,
    or(eq(swaps.fromPerson, me), eq(swaps.toPerson, me), offered),
    Date.now() - KEPT_DAYS * DAY,
  );
  const boardOf = boardsOf(actor);
  const live = found.filter(({ card }) => LIVE.some((status) => status === card.status)).map(({ row }) => row);
  const listed: OwnSwap[] = [];
  for (const { row, card } of found) {
    const mine = row.fromPerson === me;
    if (card.status !== "offered" || (mine && !row.toPerson)) {
      if (row.toPerson || (mine && row.status !== "withdrawn")) listed.push({ ...card, mine });
      continue;
    }
    if (live.some((reply) => reply.fromPerson === me && answers(reply, row))) continue;
    const board = await boardOf(row.planId);
    const [from, to] = [board?.inPlan(row.fromPerson), board?.inPlan(row.toPerson ?? me)];
    const placed = board && from !== undefined && to !== undefined;
    const returns = placed && row.trade && !row.take ? returnsFor(board, from, to, row.give) : undefined;
    const fits = placed && (returns?.length ?? isAllowed(board.judge, { from, to, give: row.give, take: row.take }));
    if (fits) {
      const givenUp = await requestsGivenUp(actor.db, board, { from, to, give: row.give, take: row.take });
      const withdraws = givenUp.filter(({ person }) => person === me).map(({ asked }) => asked);
      listed.push({ ...card, mine, returns, withdraws });
    } else if (row.toPerson) listed.push({ ...card, mine, blocked: true });
  }
  return listed;
}

/** Whether one swap is the trade that was proposed for another, an offer to all. It is then shown in its place. */
const answers = (reply: SwapRow, call: SwapRow): boolean =>
  !call.toPerson &&
  reply.planId === call.planId &&
  reply.toPerson === call.fromPerson &&
  reply.take !== null &&
  postKey(reply.take) === postKey(call.give);

/** For chiefs: the accepted swaps, oldest first, each with what it would break. */
export async function listWaitingSwaps(actor: Actor): Promise<{ swaps: WaitingSwap[]; letThrough: boolean }> {
  const boardOf = boardsOf(actor);
  const waiting: WaitingSwap[] = [];
  for (const { row, card } of (await findSwaps(actor, eq(swaps.status, "accepted"), Date.now())).reverse()) {
    const board = await boardOf(row.planId);
    const verdict = board && weighSwap(board, row, row.toPerson!)?.verdict;
    waiting.push({
      ...card,
      blocks: verdict?.rules.map(({ says }) => says) ?? ["It no longer fits the published schedule"],
      pins: verdict?.pins.map((pin) => ({ key: breachKey(pin), says: pin.says })) ?? [],
    });
  }
  return { swaps: waiting, letThrough: await letsThrough(actor.db, actor.programId) };
}
