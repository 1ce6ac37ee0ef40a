import { z } from "zod";
import type { Entry, Spot } from "../grid";
import type { PlanExtras } from "../planner";
import { dayNumber, instantOf, minutesOf } from "../shared/dates";
import { byId } from "../shared/lists";
import { readWith } from "../shared/read";
import { resolveDepartment, type Department } from "./department";
import { halfDayId, type Half } from "./half-days";
import { locate } from "./requests";
import { kindOf, type ResolvedRule, type RoomsRule } from "./rules";
import { assignmentSchema, type RoomsProblem } from "./schema";
import { timetableOf } from "./timetable";

export const DEFAULT_HOURS: Record<Half, [string, string]> = { am: ["08:00", "12:00"], pm: ["13:00", "17:00"] };

const resultSchema = z.object({ assignments: z.array(assignmentSchema) });

export function extrasOf(problem: RoomsProblem, department: Department, rules: ResolvedRule[]): PlanExtras {
  const halfDays = byId(department.halfDays);
  const whenOf = ({ period }: Spot): { days?: string[]; half?: Half } => {
    const halfDay = halfDays.get(period ?? "");
    return halfDay ? { days: [halfDay.date], half: halfDay.half } : {};
  };

  return {
    readAssignments: (json) =>
      readWith(resultSchema, Array.isArray(json) ? { assignments: json } : json, ({ assignments }, faults) => {
        // Resolved again, so that an unknown name is a fault of this file and not of the problem's.
        const names = resolveDepartment(problem, faults);
        return assignments.map((assignment, index): Entry => {
          const { person, date, half, roomType, rooms } = assignment;
          locate(names, assignment, ["assignments", index], faults);
          return { person, period: halfDayId(date, half), choice: roomType, amount: rooms };
        });
      }),
    toAssignments: (entries) =>
      entries.map(({ person, period, choice, amount = 1 }) => {
        const { date, half } = halfDays.get(period)!;
        return { person, date, half, roomType: choice, rooms: amount };
      }),
    when({ period }) {
      const { date, half } = halfDays.get(period)!;
      const { timeZone = "UTC" } = problem;
      const [start, end] = problem.hours?.[half] ?? DEFAULT_HOURS[half];
      const instant = (clock: string): number => instantOf(dayNumber(date), minutesOf(clock), timeZone);
      return { start: instant(start), end: instant(end), timeZone };
    },
    waive(ruleId, spot): RoomsRule | null {
      const rule = problem.rules?.find(({ id }) => id === ruleId);
      if (!rule) return null;
      const waived = kindOf(rule).waives(spot, rule);
      const exception = { ...(waived.person !== undefined && { who: [waived.person] }), ...whenOf(waived) };
      return Object.keys(exception).length ? { ...rule, except: [...(rule.except ?? []), exception] } : null;
    },
    ruleFor: (id, spot, want, weight): RoomsRule => ({
      id,
      kind: want ? "assign" : "forbid",
      who: [spot.person],
      ...(spot.choice !== undefined && { roomTypes: [spot.choice] }),
      ...whenOf(spot),
      ...(weight ? { weight } : {}),
    }),
    progress(entries, person) {
      const timetable = timetableOf(department, entries);
      const index = department.people.indexOf(person);
      return rules.flatMap(({ rule, part }) => (rule.disabled ? [] : (part.progress?.(timetable, index) ?? [])));
    },
  };
}
