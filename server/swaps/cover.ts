import { coverWeigher, fairestFirst, inTheWay, type Cover } from "@/plans/swaps/sick-call";
import { applySwap, holds, type Shift } from "@/plans/swaps/swap";
import { shiftSays } from "@/plans/swaps/words";
import type { Author } from "../core/actor";
import { conflict } from "../core/errors";
import { write } from "../core/write";
import { lockPublishing } from "../publishing/lock";
import { amend } from "./amend";
import { loadBoard, mapColleagues, personOn, type Board } from "./board";

export interface SickCall {
  planId: string;
  /** Their roster id. */
  person: string;
  shift: Shift;
}

/** A shift can be covered until it ends: people call in sick five minutes after it starts. */
export function sickPersonOf(board: Board, { person, shift }: Omit<SickCall, "planId">): string {
  const sick = personOn(board, person);
  if (!holds(board.judge.entries, sick, shift)) throw conflict(`${board.nameOf(sick)} no longer has that shift.`);
  if (board.span(shift).end <= Date.now()) throw conflict("That shift is over, and past shifts stay as they were.");
  return sick;
}

/** Who can cover, fairest first. `person` is here a roster id. */
export async function listCovers({ db, programId }: Author, call: SickCall): Promise<(Cover & { name: string })[]> {
  const board = await loadBoard(db, programId, call.planId);
  const sick = sickPersonOf(board, call);
  const covers = fairestFirst(await mapColleagues(board, sick, coverWeigher(board.judge, sick, call.shift)));
  return covers.map((cover) => ({ ...cover, person: board.onRoster(cover.person), name: board.nameOf(cover.person) }));
}

export function coverShift(author: Author, call: SickCall & { by: string }): Promise<{ version: number }> {
  const { planId, shift } = call;
  return write(author, async (tx) => {
    await lockPublishing(tx, author.programId);
    const board = await loadBoard(tx, author.programId, planId);
    const [sick, by] = [sickPersonOf(board, call), personOn(board, call.by)];
    const entries = applySwap(board.judge.entries, { from: sick, to: by, give: shift });
    if (!entries) throw conflict(`${board.nameOf(by)} is on that shift already.`);
    const [breach] = inTheWay(board.judge.verdict(entries), sick);
    if (breach) throw conflict(`That would break a rule: ${breach.says}.`);
    const name = `Cover for ${board.nameOf(sick)}`;
    const version = await amend(tx, author, board, {
      entries,
      name,
      cause: "cover",
      reason: `${name}, who called in sick`,
    });
    const says = `Had ${board.nameOf(by)} cover ${shiftSays(board.describe(shift))} for ${board.nameOf(sick)}, as version ${version}`;
    return { value: { version }, event: { action: "sick-call.cover", says, planId, data: { version } } };
  });
}
