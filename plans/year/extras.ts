import type { Entry } from "../grid";
import type { PlanExtras } from "../planner";
import { readWith } from "../shared/read";
import { awayLimits, leaveAskedFor, leaveGranted } from "./days-of-leave";
import { isLeaveRule, leaveEntries, leaveService } from "./leaves";
import { kindOf, type ResolvedRule, type YearRule } from "./rules";
import { viewOf, type Schedule } from "./schedule";
import { assignmentsSchema, type YearProblem } from "./schema";
import { resolveYear, type Year } from "./year";

export function extrasOf(problem: YearProblem, year: Year, rules: readonly ResolvedRule[]): PlanExtras {
  // A screen asks for the progress of every person in the same entries.
  const views = new WeakMap<readonly Entry[], Schedule>();
  return {
    readAssignments: (json) =>
      readWith(assignmentsSchema, { assignments: json }, ({ assignments }, faults) => {
        const { people, blocks, services } = resolveYear(problem, faults);
        return assignments.map(({ person, block, service }, index) => {
          people.indexOf(person, ["assignments", index, "person"]);
          blocks.indexOf(block, ["assignments", index, "block"]);
          services.indexOf(service, ["assignments", index, "service"]);
          return { person, period: block, choice: service };
        });
      }),
    toAssignments: (entries) =>
      entries.map(({ person, period, choice }) => ({ person, block: period, service: choice })),
    when({ period }) {
      const { from, to } = year.calendar[year.blocks.indexOf(period)]!;
      return { from, to };
    },
    waive(ruleId, spot): YearRule | null {
      const rule = problem.rules?.find(({ id }) => id === ruleId);
      // Someone on leave is away, whatever would be convenient.
      if (!rule || isLeaveRule(rule, leaveService(problem))) return null;
      const { person: who, period, choice: service } = kindOf(rule).waives(spot, rule);
      if (who === undefined && period === undefined) return null;
      const exception = {
        ...(who !== undefined && { who: [who] }),
        ...(period !== undefined && { blocks: [period] }),
        ...(service !== undefined && { services: [service] }),
      };
      return { ...rule, except: [...(rule.except ?? []), exception] };
    },
    ruleFor: (id, { person, period, choice }, want, weight): YearRule => ({
      id,
      kind: want ? "assign" : "forbid",
      who: [person],
      ...(period !== undefined && { blocks: [period] }),
      ...(choice !== undefined && { services: [choice] }),
      ...(weight !== undefined && { weight }),
    }),
    leaves: () => leaveEntries(problem),
    daysOfLeave: (entries) => leaveGranted(year, problem, entries),
    builtInLimits: () => awayLimits(year, leaveAskedFor(year, problem)),
    progress(entries, person) {
      if (!views.has(entries)) views.set(entries, viewOf(year, entries));
      const [schedule, index] = [views.get(entries)!, year.people.indexOf(person)];
      return rules.flatMap(({ rule, part }) => (rule.disabled ? [] : (part.effects.progress?.(schedule, index) ?? [])));
    },
  };
}
