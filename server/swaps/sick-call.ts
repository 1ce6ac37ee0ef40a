import { holds, type Shift } from "@/plans/month/swaps/swap";
import type { OfferedShift } from "@/plans/published/records";
import { spanOf } from "@/plans/published/times";
import { addDays, dateAt } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import type { Author } from "../core/actor";
import { conflict, refused } from "../core/errors";
import { programClock } from "../publishing/clock";
import { absencesAfter } from "./absences";
import { loadBoard, personOn, type Board } from "./board";

/* Who is out, and for how long. */

export interface SickCall {
  planId: string;
  /** Their roster id. */
  person: string;
  shift: Shift;
  /** The last date on which they are out. By default, that of the shift. */
  until?: string;
}

/** A shift can be covered until it ends: people call in sick five minutes after it starts. */
export function sickPersonOf(board: Board, { person, shift }: Pick<SickCall, "person" | "shift">): string {
  const sick = personOn(board, person);
  if (!holds(board.judge.entries, sick, shift)) throw conflict(`${board.nameOf(sick)} no longer has that shift.`);
  if (board.span(shift).end <= Date.now()) throw conflict("That shift is over, and past shifts stay as they were.");
  return sick;
}

const MOST_DAYS = 366;

/** The whole of the dates from the first missed shift to the last, or to `until`, but for what they work before it. */
export function timeOut(
  board: Board,
  sick: string,
  missed: readonly Shift[],
  until = "",
): { start: number; end: number } {
  const dates = missed.map(({ period }) => period).sort();
  const [from, last] = [dates[0]!, dates.at(-1)!];
  if (until && until < last) throw refused("The last date that they are out cannot be before a shift that they miss.");
  if (until > addDays(from, MOST_DAYS)) throw refused("An absence lasts a year at most. Check its last date.");
  const whole = spanOf({ from, to: until || last }, board.timeZone);
  const spans = missed.map(board.span);
  const first = Math.min(...spans.map(({ start }) => start));
  const worked = board.judge.entries
    .filter(({ person }) => person === sick)
    .map(board.span)
    .filter(({ start }) => start < first);
  return {
    start: Math.min(first, Math.max(whole.start, Date.now(), ...worked.map(({ end }) => end))),
    end: Math.max(whole.end, ...spans.map(({ end }) => end)),
  };
}

export interface Remaining {
  id: string;
  name: string;
  shifts: (OfferedShift & { planId: string })[];
}

/**
 * Everyone who has a shift that is not over, by name, with those shifts in order. With `shared`, that is everyone who
 * works on this month's dates, in it or in a month on either side, with their shifts in all three.
 */
export async function listRemaining({ db, programId }: Author, planId: string, shared = false): Promise<Remaining[]> {
  const board = await loadBoard(db, programId, planId);
  const boards = [board];
  for (const other of shared ? board.adjoining : []) boards.push(await loadBoard(db, programId, other));
  const remaining = boards
    .flatMap((on) =>
      on.judge.entries
        .filter((entry) => on.span(entry).end > Date.now())
        .map((entry) => ({
          id: on.onRoster(entry.person),
          name: on.nameOf(entry.person),
          start: on.span(entry).start,
          shift: { ...on.describe(entry), planId: on.published.planId },
        })),
    )
    .sort((a, b) => a.start - b.start);
  const { from, to } = board.published;
  return [...groupBy(remaining, ({ id }) => id)]
    .map(([id, own]) => ({ id, name: own[0]!.name, shifts: own.map(({ shift }) => shift) }))
    .filter(({ shifts }) => shifts.some(({ date }) => from <= date && date <= to))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export interface Out {
  id: string;
  person: string;
  name: string;
  /** Dates at the hospital, both included. */
  from: string;
  to: string;
  /** In epoch milliseconds. */
  start: number;
  end: number;
}

/** Who is out sick now, or will be. */
export async function listOut({ db, programId }: Author): Promise<Out[]> {
  const { now, timeZone } = await programClock(db, programId);
  return (await absencesAfter(db, programId, now)).map(({ id, person, name, startsAt, endsAt }) => {
    const [start, end] = [startsAt.getTime(), endsAt.getTime()];
    return { id, person, name, start, end, from: dateAt(start, timeZone), to: dateAt(end - 1, timeZone) };
  });
}
