import type { Entry } from "../grid";
import type { PlanExtras, Progress } from "../planner";
import { readWith } from "../shared/read";
import { capital } from "../shared/words";
import { leaveEntries } from "./leaves";
import { blocksPhrase, servicesPhrase } from "./phrases";
import { kindOf, type ResolvedRule, type YearRule } from "./rules";
import { blocksOn, viewOf, type Schedule } from "./schedule";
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
      if (!rule) return null;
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
    progress(entries, person) {
      if (!views.has(entries)) views.set(entries, viewOf(year, entries));
      return progress(year, rules, views.get(entries)!, year.people.indexOf(person));
    },
  };
}

/** A person's requirements are the counts over the year that ask something of them, or that they exceed. */
function progress(year: Year, rules: readonly ResolvedRule[], schedule: Schedule, person: number): Progress[] {
  return rules.flatMap(({ rule, scope }) => {
    if (rule.kind !== "count" || rule.window || rule.disabled) return [];
    if (!scope.people.includes(person) || scope.waived([person], scope.blocks)) return [];
    const have = blocksOn(schedule, person, scope.blocks, scope.services).length;
    if (!rule.min && have <= (rule.max ?? Infinity)) return [];
    const name = capital(servicesPhrase(year, rule.services) + blocksPhrase(year, rule.blocks));
    return [{ name, have, min: rule.min, max: rule.max }];
  });
}
