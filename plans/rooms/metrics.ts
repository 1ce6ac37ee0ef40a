import type { Literal } from "@/engine/model/types";
import type { Spot } from "../grid";
import { indexes } from "../shared/lists";
import type { MetricPart, RequestPart } from "../shared/parts";
import type { DayPicks } from "./decisions";
import type { Department } from "./department";
import { GOAL_NAMES, type Goal } from "./goals";
import { daysOn, halvesOf, PERIODS, WORKDAYS } from "./half-days";
import type { Booking, Timetable } from "./timetable";

type Part = MetricPart<Timetable, DayPicks>;

/** How a surgeon's weekday repeats: the sets of days, four or two at a time, that have one day plan. */
export function routineOf(timetable: Timetable, person: number, weekday: number): number[][] {
  const days = daysOn(weekday);
  const [first, second, third, fourth] = days.map((day) => {
    const halves = halvesOf(day).map((period) => timetable.at(person, period));
    return halves.some((half) => half.length) ? JSON.stringify(halves) : null;
  });
  if (first && first === second && first === third && first === fourth) return [days];
  return [
    ...(first && first === third ? [[days[0]!, days[2]!]] : []),
    ...(second && second === fourth ? [[days[1]!, days[3]!]] : []),
  ];
}

/** For each weekday and day plan, whether it is had in weeks 1 and 3, in weeks 2 and 4, and in all four. */
function repeats({ logic, on, plans }: DayPicks, person: number): { pairs: Literal[]; weekly: Literal[] } {
  const found = { pairs: [] as Literal[], weekly: [] as Literal[] };
  for (const weekday of indexes(WORKDAYS)) {
    const weeks = daysOn(weekday).map((day) => on(person, day));
    for (const plan of plans[person]!.keys()) {
      const pairs = [0, 1].map((week) => logic.all([weeks[week]![plan]!, weeks[week + 2]![plan]!]));
      found.pairs.push(...pairs);
      found.weekly.push(logic.all(pairs));
    }
  }
  return found;
}

export function metricsOf(department: Department, open: RequestPart<Timetable, DayPicks>[]): Part[] {
  const people = indexes(department.people.items.length);
  const part = (id: Goal, found: (timetable: Timetable, person: number) => Spot[][], sum: Part["sum"]): Part => ({
    id,
    name: GOAL_NAMES[id],
    better: "high",
    people,
    sum,
    measure(timetable, person) {
      const each = found(timetable, person);
      return { value: each.length, spots: each.flat() };
    },
  });
  const requestsOf = department.people.items.map(({ id }) => open.filter((request) => request.person === id));
  const isExtra = ({ type, rooms }: Booking, person: number): boolean => {
    const work = department.works[person]!.get(type);
    return !!work?.extra && rooms === work.rooms + 1;
  };
  const routines = (size: number) => (timetable: Timetable, person: number) =>
    indexes(WORKDAYS)
      .flatMap((weekday) => routineOf(timetable, person, weekday))
      .filter((days) => days.length === size)
      .map((days) => days.flatMap(halvesOf).map((period) => department.spot(person, period)));

  return [
    part(
      "granted",
      (timetable, person) => requestsOf[person]!.filter(({ met }) => met(timetable)).map(({ spots }) => spots),
      (picks, person) => picks.logic.sum(requestsOf[person]!.map(({ literal }) => literal(picks))),
    ),
    part(
      "extraRooms",
      (timetable, person) =>
        indexes(PERIODS)
          .filter((period) => timetable.at(person, period).some((booking) => isExtra(booking, person)))
          .map((period) => [department.spot(person, period)]),
      (picks, person) => picks.tally([person], indexes(PERIODS), (booking) => Number(isExtra(booking, person))),
    ),
    part("weekly", routines(4), (picks, person) => picks.logic.sum(repeats(picks, person).weekly)),
    part("biweekly", routines(2), (picks, person) => {
      // A weekly pattern holds both of its pairs, and those two do not count.
      const { pairs, weekly } = repeats(picks, person);
      return picks.logic.sum([...pairs, ...weekly], [...pairs.map(() => 1), ...weekly.map(() => -2)]);
    }),
  ];
}
