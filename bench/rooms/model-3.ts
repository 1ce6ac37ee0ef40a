import { Program } from "@/engine/linear/program";
import type { Sum } from "@/engine/model/types";
import type { Entry } from "@/plans/grid";
import { dayPlansOf, type DayPlan } from "@/plans/rooms/day-plans";
import { resolveDepartment } from "@/plans/rooms/department";
import { weightsOf } from "@/plans/rooms/goals";
import { WORKDAYS } from "@/plans/rooms/half-days";
import { scopeOf } from "@/plans/rooms/rules/scope";
import type { RoomsProblem } from "@/plans/rooms/schema";
import { groupBy, indexes } from "@/plans/shared/lists";

const TEMPLATES = [[0], [1], [2], [3], [0, 2], [1, 3], [0, 1, 2, 3]];

/** What one variable books in one half-day. */
interface Use {
  column: number;
  person: number;
  period: number;
  type: number;
  rooms: number;
}

export interface Model3 {
  program: Program;
  /** The opposite of the score. */
  objective: Sum;
  entriesOf(values: Float64Array): Entry[];
}

/**
 * Section 2.4.6 of Lemay's dissertation: a 0/1 variable for each surgeon, allowed sequence, weekday and template of
 * weeks. A day with no variable taken is free. It covers hard rules in half-days and open requests, as the chapter does.
 */
export function model3(problem: RoomsProblem): Model3 {
  const department = resolveDepartment(problem);
  const { people, types, halfDays, works } = department;
  const weights = weightsOf(problem);
  const program = new Program();
  const gains: number[] = [];
  const uses: Use[] = [];
  const days = new Map<string, number[]>();

  const addVariable = (person: number, plan: DayPlan, weekday: number, weeks: number[]): void => {
    const column = program.addColumn(0, 1, true);
    gains.push(weeks.length === 4 ? weights.weekly : weeks.length === 2 ? weights.biweekly : 0);
    for (const day of weeks.map((week) => week * WORKDAYS + weekday)) {
      days.set(`${person} ${day}`, [...(days.get(`${person} ${day}`) ?? []), column]);
      plan.forEach((booking, half) => booking && uses.push({ column, person, period: 2 * day + half, ...booking }));
    }
  };
  for (const person of people.items.keys()) {
    for (const plan of dayPlansOf(department, person)) {
      for (const weekday of indexes(WORKDAYS)) for (const weeks of TEMPLATES) addVariable(person, plan, weekday, weeks);
    }
  }
  const addRow = (some: Use[], inRooms: boolean, min = -Infinity, max = Infinity): void => {
    const terms = new Map<number, number>();
    for (const { column, rooms } of some) terms.set(column, (terms.get(column) ?? 0) + (inRooms ? rooms : 1));
    program.addRow({ vars: [...terms.keys()], coefs: [...terms.values()], constant: 0 }, min, max);
  };

  for (const vars of days.values()) program.addRow({ vars, coefs: vars.map(() => 1), constant: 0 }, -Infinity, 1);
  for (const some of groupBy(uses, ({ type, period }) => `${type} ${period}`).values()) {
    addRow(some, true, undefined, department.capacity[some[0]!.type]![some[0]!.period]);
  }
  const byCell = groupBy(uses, ({ person, period }) => `${person} ${period}`);
  const inCell = (person: number, period: number): Use[] => byCell.get(`${person} ${period}`) ?? [];
  for (const rule of problem.rules ?? []) {
    const scope = scopeOf(department, rule, []);
    const among = (who: number[], periods: number[]): Use[] =>
      who.flatMap((person) => periods.flatMap((at) => inCell(person, at).filter(({ type }) => scope.types.has(type))));
    if (rule.kind === "cover") {
      for (const at of scope.periods) addRow(among(scope.people, [at]), rule.unit === "rooms", rule.min, rule.max);
    } else if (rule.kind === "count") {
      for (const person of scope.people) addRow(among([person], scope.periods), false, rule.min, rule.max);
    } else {
      const times = Number(rule.kind === "assign");
      for (const person of scope.people)
        for (const at of scope.periods) addRow(among([person], [at]), false, times, times);
    }
  }

  for (const { column, person, type, rooms } of uses) {
    if (rooms > works[person]!.get(type)!.rooms) gains[column]! += weights.extraRooms;
  }
  for (const { person, date, half, roomType } of problem.requests ?? []) {
    const period = halfDays.findIndex((halfDay) => halfDay.date === date && halfDay.half === half);
    for (const { column, type } of inCell(people.indexOf(person), period)) {
      if (type === types.indexOf(roomType)) gains[column]! += weights.granted;
    }
  }
  return {
    program,
    objective: { vars: [...gains.keys()], coefs: gains.map((gain) => -gain), constant: 0 },
    entriesOf: (values) =>
      uses
        .filter(({ column }) => values[column]! > 0.5)
        .map(({ person, period, type, rooms }) => ({
          ...{ person: people.items[person]!.id, period: halfDays[period]!.id },
          ...{ choice: types.items[type]!.id, amount: rooms },
        })),
  };
}
