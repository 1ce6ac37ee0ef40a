import type { Logic } from "@/engine/model/builder";
import type { Literal, Pick, Sum } from "@/engine/model/types";
import { cellKey, type Entry } from "../grid";
import { indexes } from "../shared/lists";
import type { Decisions } from "../shared/parts";
import { dayPlansOf, type DayPlan } from "./day-plans";
import type { Department } from "./department";
import { dayOf, DAYS, halvesOf } from "./half-days";
import type { Booking } from "./timetable";

/** The compiler's view of a schedule: one pick for each surgeon, day and day plan. */
export interface DayPicks {
  logic: Logic;
  /** By person. */
  plans: DayPlan[][];
  /** The picks of a person's day, in the order of their `plans`; `logic.no` where the rooms are not there. */
  on(person: number, day: number): Literal[];
  /** The picks that put a person in one of `types` for a half-day. At most one of them is ever made. */
  inTypes(person: number, period: number, types: ReadonlySet<number>): Literal[];
  /** The sum of `worth` over whatever these people have booked in these half-days. */
  tally(people: number[], periods: number[], worth: (booking: Booking, person: number) => number): Sum;
}

/**
 * Deciding whole days, as in Lemay's Model 2, leaves `works`, `switches` and full days nothing to say in rows:
 * a day that breaks them has no pick.
 */
export function decisionsOf(department: Department, happened: readonly Entry[]): Decisions<DayPicks> {
  const { people, types, halfDays, capacity } = department;
  const plans = people.items.map((_, person) => dayPlansOf(department, person));
  const over = new Set(happened.map(cellKey));
  const isOver = (person: number, day: number): boolean =>
    halvesOf(day).some((at) => over.has(cellKey({ person: people.items[person]!.id, period: halfDays[at]!.id })));
  const choices = new Map<string, number>();
  const picks: Pick[] = [];
  const planOf: DayPlan[] = [];
  const table = plans.map((own, person) => {
    const keys = own.map((plan) => JSON.stringify(plan));
    for (const key of keys) if (!choices.has(key)) choices.set(key, choices.size);
    return indexes(DAYS).map((day) =>
      own.map((plan, index) => {
        const tooBig = plan.some(
          (booking, half) => booking && booking.rooms > capacity[booking.type]![2 * day + half]!,
        );
        if (tooBig && !isOver(person, day)) return -1;
        planOf.push(plan);
        return picks.push({ person, period: 2 * day, span: 2, choice: choices.get(keys[index]!)! }) - 1;
      }),
    );
  });

  const entriesOf = (pick: number): Entry[] => {
    const { person, period } = picks[pick]!;
    return halvesOf(dayOf(period)).flatMap((at, half) => {
      const booking = planOf[pick]![half];
      if (!booking) return [];
      const cell = { person: people.items[person]!.id, period: halfDays[at]!.id };
      return [{ ...cell, choice: types.items[booking.type]!.id, amount: booking.rooms }];
    });
  };

  const variables = (logic: Logic): DayPicks => ({
    logic,
    plans,
    on: (person, day) => table[person]![day]!.map((pick) => (pick < 0 ? logic.no : pick)),
    inTypes: (person, period, wanted) =>
      table[person]![dayOf(period)]!.filter((pick) => pick >= 0 && wanted.has(planOf[pick]![period % 2]?.type ?? -1)),
    tally(who, periods, worth) {
      const sum: Sum = { vars: [], coefs: [], constant: 0 };
      const meant = new Set(periods);
      const days = [...new Set(periods.map(dayOf))];
      for (const person of who) {
        const worths = plans[person]!.map((plan) => plan.map((booking) => (booking ? worth(booking, person) : 0)));
        for (const day of days) {
          const [am, pm] = [meant.has(2 * day), meant.has(2 * day + 1)];
          table[person]![day]!.forEach((pick, index) => {
            const coef = (am ? worths[index]![0]! : 0) + (pm ? worths[index]![1]! : 0);
            if (pick < 0 || !coef) return;
            sum.vars.push(pick);
            sum.coefs.push(coef);
          });
        }
      }
      return sum;
    },
  });

  return { cells: "atMostOne", picks, entriesOf, variables };
}
