import { couldWork, holds, isAllowed, REFUSED, refusalFor, trades, type Shift } from "@/plans/month/swaps/swap";
import { dutiesOf, works } from "@/plans/published/duties";
import type { OfferedShift } from "@/plans/published/records";
import { spanOf } from "@/plans/published/times";
import { fullName } from "@/plans/published/titles";
import type { Actor } from "../core/actor";
import { conflict } from "../core/errors";
import { rosterAddresses } from "../notifications/notify";
import { ownPerson } from "../plans/roster-links";
import { programClock } from "../publishing/clock";
import { currentSchedules } from "../publishing/current";
import { loadBoard, mapColleagues, ownRosterId, personOn, type Board } from "./board";

export interface Asking {
  planId: string;
  give: Shift;
}

/** A member's shifts that have yet to start, in order of time. */
export async function listOfferable(actor: Actor): Promise<(OfferedShift & { planId: string })[]> {
  const { db, programId } = actor;
  const [{ now, today }, me] = await Promise.all([programClock(db, programId), ownPerson(db, actor)]);
  const versions = me ? await currentSchedules(db, programId, { kind: "month", from: today }) : [];
  const start = ({ when }: OfferedShift): number => spanOf(when, "UTC").start;
  return versions
    .flatMap((version) => dutiesOf(version))
    .filter((duty) => works(duty, me?.id ?? null) && start(duty) > now)
    .sort((a, b) => start(a) - start(b))
    .map(({ planId, period, choice, name, site, standby, label, tone, date, when }) => ({
      planId,
      period,
      choice,
      name: fullName({ name, site, standby }),
      label,
      tone,
      date,
      when,
    }));
}

/** Refuses a shift that is not this person's to swap. */
export function demandSwappable(board: Board, person: string, shift: Shift): void {
  if (!holds(board.judge.entries, person, shift)) throw conflict(`${board.nameOf(person)} no longer has that shift.`);
  if (!board.ahead(shift)) throw conflict("That shift has already started.");
}

/**
 * The colleagues who could take a shift or, for a trade, who have at least one to give for it. Those with no account
 * could not answer, and are only counted.
 */
export async function takersOf(
  actor: Actor,
  board: Board,
  from: string,
  give: Shift,
  trade: boolean,
): Promise<{ takers: string[]; unreachable: number }> {
  const { judge } = board;
  const able = await mapColleagues(board, from, (to) => {
    if (!couldWork(judge.plan, to, give)) return null;
    return (trade ? !trades(judge, { from, to, give }, board.ahead).next().done : isAllowed(judge, { from, to, give }))
      ? to
      : null;
  });
  const addresses = await rosterAddresses(actor.db, actor.programId, able.map(board.onRoster));
  const takers = able.filter((person) => addresses.get(board.onRoster(person))?.userId);
  return { takers, unreachable: able.length - takers.length };
}

export interface Takers {
  colleagues: { id: string; name: string }[];
  /** Where nobody can, and the cause gives nothing away. */
  why?: string;
}

/** Those who are left out are never listed, and no reason is given for them. */
export async function listTakers(actor: Actor, { planId, give, trade }: Asking & { trade: boolean }): Promise<Takers> {
  const board = await loadBoard(actor.db, actor.programId, planId);
  const from = personOn(board, await ownRosterId(actor.db, actor));
  demandSwappable(board, from, give);
  const { takers, unreachable } = await takersOf(actor, board, from, give, trade);
  const colleagues = takers.map((person) => ({ id: board.onRoster(person), name: board.nameOf(person) }));
  if (colleagues.length) return { colleagues: colleagues.sort((a, b) => a.name.localeCompare(b.name)) };
  if (unreachable) return { colleagues, why: "The colleagues who could take it have no account yet." };
  const without = board.judge.entries.filter((entry) => !holds([entry], from, give));
  const why = refusalFor(board.judge.plan, board.judge.verdict(without), from);
  return { colleagues, why: why === REFUSED ? undefined : why };
}

/** The shifts that `to` could give for one of `from`'s, in order of time. */
export function returnsFor(board: Board, from: string, to: string, give: Shift): OfferedShift[] {
  const found = [...trades(board.judge, { from, to, give }, board.ahead)];
  return found.sort((a, b) => board.span(a).start - board.span(b).start).map(board.describe);
}

export async function listReturns(
  actor: Actor,
  { planId, give, to }: Asking & { to: string },
): Promise<OfferedShift[]> {
  const board = await loadBoard(actor.db, actor.programId, planId);
  const from = personOn(board, await ownRosterId(actor.db, actor));
  demandSwappable(board, from, give);
  return returnsFor(board, from, personOn(board, to), give);
}
