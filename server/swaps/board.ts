import { setImmediate as nextTurn } from "node:timers/promises";
import type { Reader } from "@/db/types";
import type { Entry } from "@/plans/grid";
import type { Month } from "@/plans/month";
import type { Neighbour, Surroundings } from "@/plans/month/neighbours/surroundings";
import { judgeOf, type Judge } from "@/plans/month/swaps/judge";
import type { Shift } from "@/plans/month/swaps/swap";
import type { Plan } from "@/plans/planner";
import type { OfferedShift } from "@/plans/published/records";
import { spanOf } from "@/plans/published/times";
import { fullName } from "@/plans/published/titles";
import { addDays } from "@/plans/shared/dates";
import { byId } from "@/plans/shared/lists";
import type { Actor } from "../core/actor";
import { notFound, one, refused } from "../core/errors";
import { followedBy } from "../months/load";
import { surroundingsOf } from "../months/surroundings";
import { ownPerson } from "../plans/roster-links";
import { checksOf, planSince, withFreshHistory } from "../publishing/checks";
import { currentPublished, type Published } from "../publishing/current";

/** A published month, ready to have changes judged. Outside it people go by roster ids, and inside by the plan's. */
export interface Board {
  published: Published;
  /** Its plan has the month before as that is published now. */
  judge: Judge;
  timeZone: string;
  /** What the judge knows besides the plan, for a solver. */
  surroundings: Surroundings;
  /** The published months that run on from it or into it. */
  adjoining: string[];
  /** The same month, were one of those to have other entries. */
  beside(planId: string, entries: Entry[]): Board;
  inPlan(rosterId: string): string | undefined;
  onRoster(person: string): string;
  nameOf(person: string): string;
  /** Refuses a shift that the month does not have. */
  describe(shift: Shift): OfferedShift;
  span(shift: Shift): { start: number; end: number };
  /** Whether a shift has yet to start. */
  ahead(shift: Shift): boolean;
}

/** What a board is made from. */
interface Setting {
  published: Published;
  /** The plan as it is now, where it has moved on. */
  latest: Plan | undefined;
  surroundings: Surroundings;
  /** The month that it takes its history from. */
  follows: string | undefined;
}

export async function findBoard(db: Reader, programId: string, planId: string): Promise<Board | undefined> {
  const [published] = await currentPublished(db, programId, { planId, kind: "month" });
  if (!published) return undefined;
  const { revision } = published;
  return boardOf({
    published,
    latest: await planSince(db, revision),
    surroundings: (await surroundingsOf(db, programId, revision, { removed: true }))!,
    follows: await followedBy(db, planId),
  });
}

function boardOf(setting: Setting): Board {
  const { published, surroundings } = setting;
  const { revision, entries } = published;
  const { roster } = revision;
  const plan = withFreshHistory(revision.plan, surroundings, setting.follows);
  const latest = setting.latest && withFreshHistory(setting.latest, surroundings, setting.follows);
  const [people, periods, choices] = [byId(plan.grid.people), byId(plan.grid.periods), byId(plan.grid.choices)];
  const inPlan = new Map(plan.grid.people.map(({ id }) => [roster[id], id]));
  const entryOf = ({ period, choice }: Shift): Entry => ({ person: plan.grid.people[0]!.id, period, choice });
  const span = (shift: Shift): { start: number; end: number } => spanOf(plan.when(entryOf(shift)), "UTC");
  const { since, across } = checksOf(plan, latest, surroundings);
  const now = Date.now();
  return {
    published,
    span,
    timeZone: (plan.problem as Month).timeZone,
    surroundings: { ...surroundings, since: latest?.problem as Month | undefined },
    adjoining: [...surroundings.earlier, ...surroundings.later]
      .filter(({ month }) => month.from <= addDays(published.to, 1) && published.from <= addDays(month.to, 1))
      .map(({ planId }) => planId),
    beside(planId, entries) {
      const changed = (months: Neighbour[]): Neighbour[] =>
        months.map((one) => (one.planId === planId ? { ...one, entries } : one));
      const { earlier, later } = surroundings;
      return boardOf({
        ...setting,
        surroundings: { ...surroundings, earlier: changed(earlier), later: changed(later) },
      });
    },
    judge: judgeOf(plan, entries, [...since, ...across]),
    inPlan: (rosterId) => inPlan.get(rosterId),
    onRoster: (person) => roster[person]!,
    nameOf: (person) => people.get(person)!.name,
    ahead: (shift) => span(shift).start > now,
    describe(shift) {
      const [period, choice] = [periods.get(shift.period), choices.get(shift.choice)];
      if (!period || !choice) throw notFound("shift");
      const { label, tone } = choice;
      return {
        period: period.id,
        choice: choice.id,
        name: fullName(choice),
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
  person: string | undefined,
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
