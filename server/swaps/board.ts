import { setImmediate as nextTurn } from "node:timers/promises";
import type { Reader } from "@/db/types";
import type { Entry } from "@/plans/grid";
import type { OfferedShift } from "@/plans/published/records";
import { spanOf } from "@/plans/published/times";
import { byId } from "@/plans/shared/lists";
import { judgeOf, type Judge } from "@/plans/swaps/judge";
import type { Shift } from "@/plans/swaps/swap";
import type { Actor } from "../core/actor";
import { notFound, one, refused } from "../core/errors";
import { ownPerson } from "../plans/roster-links";
import { otherChecks } from "../publishing/checks";
import { currentPublished, type Published } from "../publishing/current";

/** A published month, ready to have changes judged. Outside it people go by roster ids, and inside by the plan's. */
export interface Board {
  published: Published;
  judge: Judge;
  inPlan(rosterId: string): string | undefined;
  onRoster(person: string): string;
  nameOf(person: string): string;
  /** Refuses a shift that the month does not have. */
  describe(shift: Shift): OfferedShift;
  span(shift: Shift): { start: number; end: number };
  /** Whether a shift has yet to start. */
  ahead(shift: Shift): boolean;
}

export async function findBoard(db: Reader, programId: string, planId: string): Promise<Board | undefined> {
  const [published] = await currentPublished(db, programId, { planId, kind: "month" });
  if (!published) return undefined;
  const { revision, entries } = published;
  const { plan, roster } = revision;
  const [people, periods, choices] = [byId(plan.grid.people), byId(plan.grid.periods), byId(plan.grid.choices)];
  const inPlan = new Map(plan.grid.people.map(({ id }) => [roster[id], id]));
  const entryOf = ({ period, choice }: Shift): Entry => ({ person: plan.grid.people[0]!.id, period, choice });
  const span = (shift: Shift): { start: number; end: number } => spanOf(plan.when(entryOf(shift)), "UTC");
  const { since, across } = await otherChecks(db, programId, revision);
  const now = Date.now();
  return {
    published,
    span,
    judge: judgeOf(plan, entries, [...since, ...across]),
    inPlan: (rosterId) => inPlan.get(rosterId),
    onRoster: (person) => roster[person]!,
    nameOf: (person) => people.get(person)!.name,
    ahead: (shift) => span(shift).start > now,
    describe(shift) {
      const [period, choice] = [periods.get(shift.period), choices.get(shift.choice)];
      if (!period || !choice) throw notFound("shift");
      const { name, label, tone } = choice;
      return {
        period: period.id,
        choice: choice.id,
        name,
        label,
        tone,
        date: period.from,
        when: plan.when(entryOf(shift)),
      };
    },
  };
}

export async function loadBoard(db: Reader, programId: string, planId: string): Promise<Board> {
  const board = await findBoard(db, programId, planId);
  return one(board ? [board] : [], "published month");
}

/** The signed-in member's id on the roster. */
export async function ownRosterId(db: Reader, actor: Actor): Promise<string> {
  const person = await ownPerson(db, actor);
  if (!person) throw refused("Your account's email is not on the program's roster, so you have no shifts.");
  return person.id;
}

export function personOn(board: Board, rosterId: string): string {
  const person = board.inPlan(rosterId);
  if (person === undefined) throw notFound("resident");
  return person;
}

/** Weighs each of someone's colleagues. Every one costs a check of the month, so other requests get a turn between them. */
export async function mapColleagues<T>(
  board: Board,
  person: string,
  weigh: (colleague: string) => T | null,
): Promise<T[]> {
  const found: T[] = [];
  for (const { id } of board.judge.plan.grid.people) {
    const result = id === person ? null : weigh(id);
    if (result !== null) found.push(result);
    await nextTurn();
  }
  return found;
}
