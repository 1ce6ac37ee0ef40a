import type { OfferedShift } from "@/plans/published/records";
import { groupBy } from "@/plans/shared/lists";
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

/** Everyone who has a shift that is not over, by name, with those shifts in order. */
export async function listRemaining(
  { db, programId }: Author,
  planId: string,
): Promise<{ id: string; name: string; shifts: OfferedShift[] }[]> {
  const board = await loadBoard(db, programId, planId);
  const remaining = board.judge.entries
    .filter((entry) => board.span(entry).end > Date.now())
    .sort((a, b) => board.span(a).start - board.span(b).start);
  return [...groupBy(remaining, ({ person }) => person)]
    .map(([person, own]) => ({
      id: board.onRoster(person),
      name: board.nameOf(person),
      shifts: own.map(board.describe),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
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
