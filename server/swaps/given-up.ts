import type { Reader, Tx } from "@/db/types";
import { applySwap, type Swap } from "@/plans/month/swaps/swap";
import { remove } from "@/plans/operations";
import { askedFor } from "@/plans/time-off/asking";
import { standingsOf } from "@/plans/time-off/standing";
import type { Author } from "../core/actor";
import { loadCurrent } from "../plans/load";
import { revise } from "../plans/revise";
import type { Board } from "./board";

export interface GivenUp {
  id: string;
  /** Its author's id on the roster. */
  person: string;
  /** "Off Jan 4". */
  asked: string;
}

/** The undecided requests that the published schedule keeps, and that their authors give up by agreeing to a swap. */
export async function requestsGivenUp(db: Reader, { published }: Board, swap: Swap): Promise<GivenUp[]> {
  const current = await loadCurrent(db, published.planId);
  const entries = applySwap(published.entries, swap);
  if (!entries || !current.plan.requests.length) return [];
  const before = standingsOf(current, published).of;
  const after = standingsOf(current, { revision: published.revision, entries }).of;
  return current.plan.requests
    .filter(({ id }) => before.get(id) === "granted" && after.get(id) === "denied")
    .map(({ id, person }) => ({ id, person: current.roster[person]!, asked: askedFor(current.plan, id) }));
}

/** They count as withdrawn, since nobody denied them. Call it before the swap's version is stored. */
export async function withdrawGivenUp(tx: Tx, author: Author, board: Board, swap: Swap): Promise<void> {
  const operations = (await requestsGivenUp(tx, board, swap)).map(({ id }) => remove("requests", id));
  if (!operations.length) return;
  await revise(tx, author, { planId: board.published.planId, operations, deciding: { withdrawing: true } });
}
