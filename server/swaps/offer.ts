import { and, eq, inArray } from "drizzle-orm";
import { swaps } from "@/db/schema";
import { LIVE } from "@/plans/month/swaps/moves";
import { judgeSwap, REFUSED, refusalFor, type Shift } from "@/plans/month/swaps/swap";
import { postKey } from "@/plans/published/schedule";
import type { Actor } from "../core/actor";
import { conflict, refused } from "../core/errors";
import { write } from "../core/write";
import { listCurrent } from "../publishing/current";
import { lockPublishing } from "../publishing/lock";
import { loadBoard, ownRosterId, personOn, type Board } from "./board";
import { openSwap } from "./move";
import { demandSwappable, takersOf } from "./options";

export interface Offer {
  planId: string;
  give: Shift;
  /** A colleague's roster id. Without one, the offer goes to all who could take it. */
  to?: string;
  /** The colleague's shift that is wanted in return. */
  take?: Shift;
  /** For an offer to all: a shift is wanted in return, and whoever answers names it. */
  trade?: boolean;
  note?: string;
}

async function audienceOf(
  actor: Actor,
  board: Board,
  from: string,
  { give, to, take, trade = false }: Offer,
): Promise<string[]> {
  demandSwappable(board, from, give);
  if (!to) {
    if (take) throw refused("Name the colleague whose shift you want.");
    const { takers } = await takersOf(actor, board, from, give, trade);
    if (!takers.length) throw refused("No colleague can take that shift within the program's rules.");
    return takers.map(board.onRoster);
  }
  const colleague = personOn(board, to);
  if (trade && !take) throw refused("Choose the shift that you want in return.");
  if (take) demandSwappable(board, colleague, take);
  const verdict = judgeSwap(board.judge, { from, to: colleague, give, take });
  if (verdict?.rules.length !== 0) throw refused(verdict ? refusalFor(board.judge.plan, verdict, from) : REFUSED);
  return [to];
}

export async function offerSwap(actor: Actor, offer: Offer): Promise<{ swapId: string; offeredTo: number }> {
  const { db, programId } = actor;
  const { planId, to = null, note } = offer;
  // Weighing every colleague is slow, so it is done before the lock. Whoever accepts is judged again under it.
  const board = await loadBoard(db, programId, planId);
  const fromPerson = await ownRosterId(db, actor);
  const from = personOn(board, fromPerson);
  const offeredTo = await audienceOf(actor, board, from, offer);
  const [give, take] = [board.describe(offer.give), offer.take ? board.describe(offer.take) : null];
  const trade = Boolean(take ?? offer.trade);

  return write(actor, async (tx) => {
    await lockPublishing(tx, programId);
    const [current] = await listCurrent(tx, programId, { planId });
    if (current?.version !== board.published.version) throw conflict("The schedule has just changed. Try again.");
    const own = and(eq(swaps.planId, planId), eq(swaps.fromPerson, fromPerson), inArray(swaps.status, LIVE));
    const terms = (swap: { toPerson: string | null; trade: boolean; give: Shift; take: Shift | null }): string =>
      JSON.stringify([swap.toPerson, swap.trade, postKey(swap.give), swap.take && postKey(swap.take)]);
    const values = { programId, planId, fromPerson, toPerson: to, offeredTo, trade, give, take, note: note || null };
    if ((await tx.select().from(swaps).where(own)).map(terms).includes(terms(values))) {
      throw conflict("You have already made that offer.");
    }
    const expiresAt = new Date(Math.min(board.span(give).start, board.span(take ?? give).start));
    const { swapId, event } = await openSwap(tx, { ...values, expiresAt });
    return { value: { swapId, offeredTo: offeredTo.length }, event };
  });
}
