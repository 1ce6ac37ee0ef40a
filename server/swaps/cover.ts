import type { Reader } from "@/db/types";
import type { Entry } from "@/plans/grid";
import { breachKey } from "@/plans/hard-rules";
import { coverWeigher, fairestFirst, inTheWay, type Cover } from "@/plans/month/swaps/sick-call";
import { applySwap, holds, type Shift } from "@/plans/month/swaps/swap";
import { shiftSays } from "@/plans/month/swaps/words";
import type { Breach } from "@/plans/planner";
import { sameTime } from "@/plans/published/times";
import type { Author } from "../core/actor";
import { conflict, notFound } from "../core/errors";
import { write } from "../core/write";
import { lockPublishing } from "../publishing/lock";
import { recordAbsence } from "./absences";
import { amend } from "./amend";
import { loadBoard, mapColleagues, type Board } from "./board";
import { sickPersonOf, timeOut, type SickCall } from "./sick-call";

const without = ({ judge }: Board, sick: string, shift: Shift): Entry[] =>
  judge.entries.filter((entry) => !holds([entry], sick, shift));

/** A month that shares a shift's date, as it stands once the sick person is off it, and the same shift there. */
interface Sharing {
  board: Board;
  shift: Shift;
}

async function monthsSharing(
  db: Reader,
  programId: string,
  board: Board,
  sick: string,
  shift: Shift,
): Promise<Sharing[]> {
  const { name, when } = board.describe(shift);
  const found: Sharing[] = [];
  for (const planId of board.adjoining) {
    const other = await loadBoard(db, programId, planId);
    if (shift.period < other.published.from || shift.period > other.published.to) continue;
    const shifts = other.judge.plan.grid.choices.map(({ id }) => other.describe({ period: shift.period, choice: id }));
    const same = shifts.find((one) => sameTime(one.when, when) && (one.choice === shift.choice || one.name === name));
    const vacated = other.beside(board.published.planId, without(board, sick, shift));
    if (same) found.push({ board: vacated, shift: { period: same.period, choice: same.choice } });
  }
  return found;
}

/** What it would break in the sick person's own month, or in both at once, if a neighbour's resident took the shift. */
function handOver(
  board: Board,
  sick: string,
  shift: Shift,
  to: Sharing,
  person: string,
): { own: Board; theirs: Entry[]; added: Breach[] } {
  const theirs = [...to.board.judge.entries, { person, period: to.shift.period, choice: to.shift.choice }];
  const own = board.beside(to.board.published.planId, theirs);
  const known = new Set(board.judge.breaches(board.judge.entries).map(breachKey));
  const pins = new Set(board.judge.plan.pins.map(({ id }) => id));
  const rules = own.judge
    .breaches(without(board, sick, shift))
    .filter((one) => !known.has(breachKey(one)) && !pins.has(one.id));
  return { own, theirs, added: inTheWay({ rules, pins: [] }, sick) };
}

/** `person` is here a roster id. `month` names their month, where it is not the sick person's. */
export type ListedCover = Cover & { name: string; month?: string };

/** Who can cover, fairest first. On a date that two months share, the other month's residents follow. */
export async function listCovers({ db, programId }: Author, call: SickCall): Promise<ListedCover[]> {
  const board = await loadBoard(db, programId, call.planId);
  const sick = sickPersonOf(board, call);
  const listed = (on: Board, covers: Cover[], month?: string): ListedCover[] =>
    fairestFirst(covers).map((cover) => ({
      ...cover,
      person: on.onRoster(cover.person),
      name: on.nameOf(cover.person),
      month,
    }));
  const covers = listed(board, await mapColleagues(board, sick, coverWeigher(board.judge, sick, call.shift)));
  for (const other of await monthsSharing(db, programId, board, sick, call.shift)) {
    const weigh = coverWeigher(other.board.judge, null, other.shift);
    const able = await mapColleagues(other.board, other.board.inPlan(call.person), (person) => {
      const cover = worksHere(board, other.board.onRoster(person), call.shift) ? null : weigh(person);
      return cover && !handOver(board, sick, call.shift, other, person).added.length ? cover : null;
    });
    covers.push(...listed(other.board, able, other.board.published.name));
  }
  return covers;
}

/** Someone who is on both months for a date takes the shift in the month that it is in. */
function worksHere(board: Board, rosterId: string, { period }: Shift): boolean {
  const person = board.inPlan(rosterId);
  return person !== undefined && board.judge.plan.grid.offers({ person, period }).length > 0;
}

export function coverShift(author: Author, call: SickCall & { by: string }): Promise<{ version: number }> {
  const { programId } = author;
  const { planId, shift } = call;
  return write(author, async (tx) => {
    await lockPublishing(tx, programId);
    const board = await loadBoard(tx, programId, planId);
    const sick = sickPersonOf(board, call);
    await recordAbsence(tx, programId, call.person, timeOut(board, sick, [shift], call.until));
    const name = `Cover for ${board.nameOf(sick)}`;
    const change = { name, cause: "cover" as const, reason: `${name}, who called in sick` };
    const sharing = worksHere(board, call.by, shift) ? [] : await monthsSharing(tx, programId, board, sick, shift);
    const other = sharing.find((one) => worksHere(one.board, call.by, shift));
    const on = other?.board ?? board;
    const by = on.inPlan(call.by);
    if (by === undefined) throw notFound("resident");

    let version: number;
    if (other) {
      const { own, theirs, added } = handOver(board, sick, shift, other, by);
      refuseAny([...other.board.judge.verdict(theirs).rules, ...added]);
      await amend(tx, author, other.board, { ...change, entries: theirs });
      version = await amend(tx, author, own, { ...change, entries: without(board, sick, shift) });
    } else {
      const entries = applySwap(board.judge.entries, { from: sick, to: by, give: shift });
      if (!entries) throw conflict(`${board.nameOf(by)} is on that shift already.`);
      refuseAny(inTheWay(board.judge.verdict(entries), sick));
      version = await amend(tx, author, board, { ...change, entries });
    }
    const says = `Had ${on.nameOf(by)} cover ${shiftSays(board.describe(shift))} for ${board.nameOf(sick)}, as version ${version}`;
    return { value: { version }, event: { action: "sick-call.cover", says, planId, data: { version } } };
  });
}

function refuseAny([breach]: Breach[]): void {
  if (breach) throw conflict(`That would break a rule: ${breach.says}.`);
}

/** The last resort: takes the sick person off the shift, and records whatever that breaks as an exception. */
export function leaveOpen(author: Author, call: SickCall): Promise<{ version: number }> {
  const { planId, shift } = call;
  return write(author, async (tx) => {
    await lockPublishing(tx, author.programId);
    const board = await loadBoard(tx, author.programId, planId);
    const sick = sickPersonOf(board, call);
    await recordAbsence(tx, author.programId, call.person, timeOut(board, sick, [shift], call.until));
    const name = `No cover for ${board.nameOf(sick)}`;
    const entries = without(board, sick, shift);
    const version = await amend(tx, author, board, {
      entries,
      name,
      cause: "cover",
      reason: `${name}, who called in sick`,
    });
    const says = `Left ${shiftSays(board.describe(shift))} open without ${board.nameOf(sick)}, as version ${version}`;
    return { value: { version }, event: { action: "sick-call.open", says, planId, data: { version } } };
  });
}
