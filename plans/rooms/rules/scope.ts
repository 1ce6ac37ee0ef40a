import type { z } from "zod";
import type { Spot } from "../../grid";
import type { Progress } from "../../planner";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { describeSelector, splitSelector } from "../../shared/names";
import type { RulePart } from "../../shared/parts";
import type { RuleKind } from "../../shared/rule-kind";
import { listed } from "../../shared/words";
import type { DayPicks } from "../decisions";
import { WORDS, type Department } from "../department";
import { HALF_NAMES, PERIODS } from "../half-days";
import type { RoomsProblem } from "../schema";
import type { Booking, Timetable } from "../timetable";
import type { ScopedRule } from "./fields";

interface InProblem {
  problem: RoomsProblem;
}

export interface RoomsKind<S extends z.ZodType, R = z.infer<S>> extends RuleKind<S, InProblem, R> {
  /** The page of the set-up that lists it. A hard commitment is also marked on the grid. */
  section: "commitments" | "rules";
  part(rule: R, scope: Scope): RoomsRulePart;
}

export interface RoomsRulePart extends RulePart<Timetable, DayPicks> {
  /** For a rule that asks something of a surgeon's four weeks: how far they are with it. */
  progress?(timetable: Timetable, person: number): Progress[];
}

/** The people, room types and half-days that a rule is about. */
export interface Scope {
  department: Department;
  people: number[];
  types: Set<number>;
  periods: number[];
  /** Whether an exception covers a breach. One that is nobody's in particular (null) takes one that names all of `people`. */
  waived(person: number | null, periods: readonly number[]): boolean;
  /** A person's bookings of the rule's room types in a half-day. */
  booked(timetable: Timetable, person: number, period: number): Booking[];
  spots(): Spot[];
  /** The one room type, for a row's label. */
  choice: number | undefined;
  words: { each: string; all: string; where: string; when: string };
}

export function scopeOf(department: Department, rule: ScopedRule, path: Path): Scope {
  const people = department.people.select(rule.who, [...path, "who"]);
  const selected = department.types.select(rule.roomTypes, [...path, "roomTypes"]);
  const types = new Set(selected);
  const periods = department.periodsIn(rule, path);
  const choice = selected.length === 1 ? selected[0] : undefined;
  const exceptions = (rule.except ?? []).map((exception, index) => {
    const place = [...path, "except", index];
    return {
      people: exception.who?.length ? new Set(department.people.select(exception.who, [...place, "who"])) : null,
      periods: new Set(department.periodsIn(exception, place)),
    };
  });
  const names = (excepted: Set<number>, all: number[]): boolean =>
    all.length > 0 && all.every((one) => excepted.has(one));
  const when = [rule.half && `in the ${HALF_NAMES[rule.half]}`, describeDays(rule.days)].filter(Boolean).join(" ");

  return {
    department,
    people,
    types,
    periods,
    choice,
    waived: (person, touched) =>
      exceptions.some(
        (exception) =>
          (!exception.people || names(exception.people, person === null ? people : [person])) &&
          (exception.periods.size === PERIODS || touched.some((period) => exception.periods.has(period))),
      ),
    booked: (timetable, person, period) => timetable.at(person, period).filter(({ type }) => types.has(type)),
    spots: () =>
      people.flatMap((person) =>
        (periods.length === PERIODS ? [null] : periods).map((period) => department.spot(person, period, choice)),
      ),
    words: {
      each: describeSelector(department.people, rule.who, WORDS.person, "each"),
      all: describeSelector(department.people, rule.who, WORDS.person, "all"),
      where: describeRoomTypes(department, rule.roomTypes),
      when: when && ` ${when}`,
    },
  };
}

/** "Main OR or Day surgery", "any clinic room except Hand clinic". */
function describeRoomTypes({ types }: Department, selector: string[] | undefined): string {
  const phrase = (name: string): string =>
    types.isTag(name) ? `any ${name === "or" ? "operating" : name} room` : types.nameOf(name);
  const { plain, less } = splitSelector(selector);
  const start = plain.length ? listed(plain.map(phrase), "or") : "any room";
  return less.length ? `${start} except ${listed(less.map(phrase), "or")}` : start;
}

/** How far a tally is outside its bounds. */
export const distanceFrom = (
  value: number,
  { min = -Infinity, max = Infinity }: { min?: number; max?: number },
): number => Math.max(0, min - value, value - max);

/** Each person and half-day of the scope that no exception covers. */
export const cellsOf = ({ people, periods, waived }: Scope): { person: number; period: number }[] =>
  people.flatMap((person) =>
    periods.filter((period) => !waived(person, [period])).map((period) => ({ person, period })),
  );
