import { z } from "zod";
import type { Entry, Spot } from "../grid";
import type { PlanExtras } from "../planner";
import { dayNumber } from "../shared/dates";
import { groupBy } from "../shared/lists";
import { catalogOf } from "../shared/names";
import { readWith } from "../shared/read";
import type { Context } from "./context";
import type { Exception } from "./fields";
import { grantedLeave } from "./residents";
import { kindOf } from "./rules";
import { assignmentSchema, type Assignment, type MonthRule } from "./schema";

export const toEntry = ({ person, date, shift }: Assignment): Entry => ({ person, period: date, choice: shift });
export const toAssignment = ({ person, period, choice }: Entry): Assignment => ({
  person,
  date: period,
  shift: choice,
});

const resultSchema = z.object({ assignments: z.array(assignmentSchema.strip()) });

function selectorsOf({ person, period, choice }: Spot): Exception {
  return { ...(person && { who: [person] }), ...(period && { days: [period] }), ...(choice && { shifts: [choice] }) };
}

export function extrasOf({ month, calendar, names }: Context): PlanExtras {
  return {
    readAssignments: (assignments) =>
      readWith(resultSchema, { assignments }, (result, faults) => {
        const people = catalogOf(names.people.items, "resident", [], faults);
        const shifts = catalogOf(names.shifts.items, "shift", [], faults);
        return result.assignments.map((assignment, at) => {
          people.indexOf(assignment.person, ["assignments", at, "person"]);
          shifts.indexOf(assignment.shift, ["assignments", at, "shift"]);
          return toEntry(assignment);
        });
      }),
    daysOfLeave() {
      const leave = groupBy(grantedLeave(month), ({ person }) => person);
      return new Map([...leave].map(([person, own]) => [person, own.map(({ from, to = from }) => ({ from, to }))]));
    },
    toAssignments: (entries) => entries.map(toAssignment),
    when({ period, choice }) {
      const { start, end } = calendar.slot(dayNumber(period), names.shifts.indexOf(choice));
      return { start, end, timeZone: month.timeZone };
    },
    waive(ruleId, spot): MonthRule | null {
      const rule = month.rules?.find(({ id }) => id === ruleId);
      if (!rule) return null;
      const exception = selectorsOf(kindOf(rule).waives(spot, rule));
      return Object.keys(exception).length ? { ...rule, except: [...(rule.except ?? []), exception] } : null;
    },
    ruleFor: (id, spot, want, weight): MonthRule => ({
      id,
      kind: want ? "assign" : "forbid",
      ...selectorsOf(spot),
      ...(weight && { weight }),
    }),
  };
}
