import { Program } from "@/engine/linear/program";
import type { Sum } from "@/engine/model/types";
import type { Month } from "@/plans/month";
import { dayNumber, WEEKDAYS, weekdayOf } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";

/* Constraints (4.1) to (4.10) of Lemay's dissertation, for a month of one of its scenarios. */

const STARTS = [7, 9, 12, 16, 17, 20, 23];
const SHIFTS = indexes(STARTS.length);
const NIGHTS = [5, 6];
const NOT_FOR_INTERNS = [0, 6];
/** Nine hours of work and ten of rest. */
const HOURS_APART = 19;
const MOST_DAYS = 5;
const MOST_NIGHTS = 4;

export const ones = (vars: number[]): Sum => ({ vars, coefs: vars.map(() => 1), constant: 0 });

/** The first columns are the requests, in order: 1 for granted. */
export function formulate(month: Month): Program {
  const { people = [], requests = [], rules = [] } = month;
  const first = dayNumber(month.from);
  const days = indexes(dayNumber(month.to) - first + 1);
  const program = new Program();
  indexes(requests.length + people.length * days.length * SHIFTS.length).forEach(() => program.addColumn(0, 1, true));
  const y = (person: number, shifts: number[], on: number[]): number[] =>
    on
      .filter((day) => day >= 0 && day < days.length)
      .flatMap((day) => shifts.map((shift) => requests.length + (person * days.length + day) * SHIFTS.length + shift));
  const between = (vars: number[], min: number, max: number): void => void program.addRow(ones(vars), min, max);
  const everyone = indexes(people.length);

  for (const day of days) {
    for (const shift of SHIFTS)
      between(
        everyone.flatMap((person) => y(person, [shift], [day])),
        1,
        1,
      );
  }
  const interns = everyone.filter((person) => people[person]!.tags?.includes("intern"));
  between(
    interns.flatMap((person) => y(person, NOT_FOR_INTERNS, days)),
    0,
    0,
  );
  for (const person of everyone) {
    for (const day of days) {
      for (const shift of SHIFTS) {
        const tomorrow = SHIFTS.filter((next) => 24 + STARTS[next]! - STARTS[shift]! < HOURS_APART);
        between([...y(person, SHIFTS.slice(shift), [day]), ...y(person, tomorrow, [day + 1])], -Infinity, 1);
      }
      for (const [shifts, most] of [
        [SHIFTS, MOST_DAYS],
        [NIGHTS, MOST_NIGHTS],
      ] as const) {
        if (day + most < days.length) between(y(person, shifts, days.slice(day, day + most + 1)), -Infinity, most);
      }
    }
    for (const [id, shifts] of [
      ["shift-load", SHIFTS],
      ["night-load", NIGHTS],
    ] as const) {
      const rule = rules.find((candidate) => candidate.id === id);
      if (rule?.kind === "count") between(y(person, shifts, days), rule.min ?? 0, rule.max ?? Infinity);
    }
    const clinics = indexes(days.length + 1).filter((day) =>
      people[person]!.days?.clinic?.includes(WEEKDAYS[weekdayOf(first + day)]!),
    );
    const eves = clinics.map((day) => day - 1);
    between([...y(person, SHIFTS.slice(4), eves), ...y(person, SHIFTS.slice(0, 5), clinics)], 0, 0);
  }
  requests.forEach((request, x) => {
    const [person, day] = [people.findIndex(({ id }) => id === request.person), dayNumber(request.from) - first];
    for (const column of [...y(person, SHIFTS.slice(3), [day - 1]), ...y(person, SHIFTS, [day])]) {
      between([x, column], -Infinity, 1);
    }
  });
  return program;
}
