import type { Entry } from "@/plans/grid";
import { applySwap, isAllowed, type Swap } from "@/plans/month/swaps/swap";
import { swapSays } from "@/plans/month/swaps/words";
import type { Actor } from "../core/actor";
import { write } from "../core/write";
import { lockPublishing } from "../publishing/lock";
import { amend } from "../swaps/amend";
import { acceptSwap } from "../swaps/answer";
import { loadBoard, ownRosterId, type Board } from "../swaps/board";
import { approveSwap } from "../swaps/decide";
import { listWaitingSwaps } from "../swaps/list";
import { offerSwap } from "../swaps/offer";
import type { Demo } from "./step";

/** The first valid trade between two shifts that are `wanted`. */
function findTrade(board: Board, wanted: (give: Entry, take: Entry) => boolean): Swap | undefined {
  for (const give of board.judge.entries) {
    for (const take of board.judge.entries) {
      const swap = { from: give.person, to: take.person, give, take };
      if (give.period !== take.period && wanted(give, take) && isAllowed(board.judge, swap)) return swap;
    }
  }
  return undefined;
}

const dayOf = ({ period }: Entry): number => Number(period.slice(8));

/** Shifts that have started cannot be offered, so a past month's swap is stored as its approval would have stored it. */
export async function seedPastSwap(chief: Actor, planId: string, turn: number): Promise<readonly Entry[]> {
  const board = await loadBoard(chief.db, chief.programId, planId);
  const swap = findTrade(board, (give, take) => dayOf(give) >= 5 + turn && dayOf(take) > 5 && dayOf(take) < 22);
  if (!swap) return board.judge.entries;
  return write(chief, async (tx) => {
    await lockPublishing(tx, chief.programId);
    const entries = applySwap(board.judge.entries, swap)!;
    const [from, to] = [board.nameOf(swap.from), board.nameOf(swap.to)];
    const between = `between ${from} and ${to}`;
    await amend(tx, chief, board, {
      entries,
      cause: "swap",
      name: `Swap ${between}`,
      reason: `Approved a swap ${between}`,
    });
    const says = `Approved a swap as version 2: ${swapSays(from, to, board.describe(swap.give), board.describe(swap.take!))}`;
    return { value: entries, event: { action: "swap.approve", says, planId } };
  });
}

/** In next month: a swap that went through, one that waits for a chief, and one that waits for the demo's resident. */
export async function seedSwaps({ actors }: Demo, residents: Map<string, Actor>, planId: string): Promise<void> {
  const { chief, resident } = actors;
  const { db, programId } = chief;
  const me = await ownRosterId(db, resident);
  const used = new Set<string>();

  async function offer(toMe: boolean, note: string): Promise<{ swapId: string; taker: Actor } | undefined> {
    const board = await loadBoard(db, programId, planId);
    const free = (entry: Entry): boolean => dayOf(entry) > 3 && dayOf(entry) < 27 && !used.has(entry.period);
    const isMe = ({ person }: Entry): boolean => board.onRoster(person) === me;
    const swap = findTrade(board, (a, b) => free(a) && free(b) && !isMe(a) && isMe(b) === toMe);
    if (!swap) return undefined;
    const { from, to, give, take } = swap;
    used.add(give.period).add(take!.period);
    const { swapId } = await offerSwap(residents.get(board.onRoster(from))!, {
      planId,
      give,
      take: take!,
      to: board.onRoster(to),
      note,
    });
    return { swapId, taker: residents.get(board.onRoster(to))! };
  }

  const done = await offer(true, "My sister is in town.");
  if (done) {
    await acceptSwap(done.taker, done.swapId);
    const seen = (await listWaitingSwaps(chief)).swaps.flatMap(({ pins }) => pins.map(({ key }) => key));
    await approveSwap(chief, { swapId: done.swapId, seen });
  }
  const waiting = await offer(false, "Board exam that morning.");
  if (waiting) await acceptSwap(waiting.taker, waiting.swapId);
  await offer(true, "Would this work for you? I have a talk to give.");
}
