import type { Logic } from "@/engine/model/builder";
import { askedAfter, type Pattern, type Run, type Shape, type Step } from "@/engine/model/sequences";
import type { Literal } from "@/engine/model/types";
import { literalOf, notAll, opposite, when, type Condition } from "../conditions";
import { span } from "../lists";
import type { AddRow } from "../parts";

/** The compiler's view of one person. */
export interface Occupancy {
  logic: Logic;
  /** Literals that add up to whether they have one of `choices` in a period, which may lie outside the plan. */
  terms(period: number, choices: ReadonlySet<number>): Literal[];
}

/** Adds a row that is broken, by `units`, when all the conditions hold. */
type Forbid = (conditions: Condition[], period: number | undefined, units?: number) => void;

/** A preference's rows are exact in their distances. A hard rule's need not be, and are fewer and tighter. */
export function sequenceRows(shape: Shape, occupancy: Occupancy, preference: boolean, add: AddRow): void {
  const forbid: Forbid = (conditions, period, units) => {
    const { sum, max } = notAll(occupancy.logic, conditions, units);
    add(sum, undefined, max, { person: shape.person, period: period && Math.max(0, period) }, shape);
  };
  if (shape.kind === "pattern") patternRows(shape, occupancy, preference, forbid);
  else runRows(shape, occupancy, preference, forbid);
}

export const stepConditions = ({ terms }: Occupancy, steps: readonly Step[], start: number): Condition[] =>
  steps.map(({ offset, choices, has }) => ({ terms: terms(start + offset, choices), not: !has }));

function patternRows(pattern: Pattern, occupancy: Occupancy, preference: boolean, forbid: Forbid): void {
  const { logic } = occupancy;
  for (const start of pattern.starts) {
    const occurs = stepConditions(occupancy, pattern.steps, start);
    if (!pattern.unless) {
      forbid(occurs, start + pattern.length - 1);
      continue;
    }
    const asked = stepConditions(occupancy, askedAfter(pattern, start), start);
    const needs = preference && asked.length > 1 ? [when(logic.all(asked.map((one) => literalOf(logic, one))))] : asked;
    for (const needed of needs) forbid([...occurs, opposite(needed)], start);
  }
}

function runRows(run: Run, { logic, terms }: Occupancy, preference: boolean, forbid: Forbid): void {
  const { first, last, min, max, touching, excused } = run;
  if (last < first) return;
  const known = new Map<number, Condition>();
  const inRun = (period: number): Condition =>
    known.get(period) ?? known.set(period, { terms: terms(period, run.choices), not: run.off }).get(period)!;
  let earliest = first;
  while (!run.off && inRun(earliest - 1).terms.some((term) => term !== logic.no)) earliest--;

  const isTouching = (period: number): boolean => touching?.has(period) ?? true;
  const isExcused = (period: number): boolean => excused.has(period);
  /** For each side: that the run goes on from these periods to the nearest one that passes the test. */
  const reaches = (from: number, to: number, test: (period: number) => boolean): Literal[] =>
    [span(earliest, from - 1).reverse(), span(to + 1, last)].flatMap((periods) => {
      const way = periods.slice(0, periods.findIndex(test) + 1);
      return way.length ? [logic.all(way.map((period) => literalOf(logic, inRun(period))))] : [];
    });

  // From each period, the shortest stretch that is too long and is more than history. A hard rule's goes on to where
  // it touches, and is left out if the next one lies inside it. A preference pays once for each.
  const endFrom = (from: number): number => {
    let touch = from;
    while (!preference && touch <= last && !isTouching(touch)) touch++;
    return Math.max(from + max, touch, first);
  };
  for (let from = earliest; from <= last && endFrom(from) <= last; from++) {
    const to = endFrom(from);
    const periods = span(from, to);
    if ((!preference && endFrom(from + 1) === to) || periods.some(isExcused)) continue;
    const touches = periods.some(isTouching) ? [] : [when(logic.any(reaches(from, to, isTouching)))];
    const stands = excused.size ? reaches(from, to, isExcused).map((literal) => when(~literal)) : [];
    forbid([...periods.map(inRun), ...touches, ...stands], to);
  }

  const latest = run.holdsAtLast ? last : last - 1;
  for (let from = run.holdsAtFirst ? earliest : first + 1; from <= latest; from++) {
    for (let to = from; to <= latest && to - from + 1 < min && !isExcused(to); to++) {
      const periods = span(from, to);
      if (to < first - 1 || !periods.some(isTouching)) continue;
      // Where every shorter run from here is barred too, the periods between need no mention.
      const inside = !preference && from >= first && isTouching(from) ? [from] : periods;
      const ends = [from - 1, to + 1].map((period) => opposite(inRun(period)));
      const units = preference ? min - periods.length : 1;
      forbid([...inside.map(inRun), ...ends], to < first ? undefined : Math.max(from, first), units);
    }
  }
}
