import type { Plan, Planner } from "../planner";
import { assemblePlan } from "../shared/assemble";
import { sameValue } from "../shared/equal";
import type { Faults } from "../shared/faults";
import { readWith } from "../shared/read";
import { requestFields, servicesWithLeave } from "./asking";
import { builtIn } from "./built-in";
import { awayBound, leaveAskedFor } from "./days-of-leave";
import { decisionsOf } from "./decisions";
import { extrasOf } from "./extras";
import { gridOf } from "./grid";
import { applyLeaves, leaveService } from "./leaves";
import { resolveMetric } from "./metrics";
import { resolveRequest } from "./requests";
import { resolveRule } from "./rules";
import { viewOf } from "./schedule";
import { LIMITS, YEAR_FORMAT, yearSchema, type YearProblem } from "./schema";
import { keepingLeaves } from "./setup/leave";
import { withoutNames } from "./setup/names";
import { traits } from "./traits";
import { resolveYear, words } from "./year";

export type { YearRule } from "./rules";
export { YEAR_FORMAT } from "./schema";
export type { Block, Service, YearMetric, YearPerson, YearProblem, YearRequest } from "./schema";

export const yearPlanner: Planner<YearProblem> = {
  ...traits,
  kind: "year",
  format: YEAR_FORMAT,
  words,
  schema: yearSchema,
  open: (json) => readWith(yearSchema, json, openYear),
  requestFields,
  leaveOn: servicesWithLeave,
  leaveChoice: leaveService,
  withoutPeople: (problem, ids) => withoutNames(problem, "people", ids),
  // Blocks are shared evenly both when nobody wants them and when everybody does.
  wish: (better, definition) => (better === "low" || sameValue(Reflect.get(definition, "services"), ["hard"]) ? -1 : 0),
  restoredRules: (problem, earlier) => keepingLeaves(problem, earlier.rules),
};

export const planners: Planner[] = [yearPlanner];

export const isYear = (plan: Plan): plan is Plan<YearProblem> => plan.kind === "year";

function openYear(problem: YearProblem, faults: Faults): Plan<YearProblem> {
  const { year, rules: eased, excused } = applyLeaves(resolveYear(problem, faults), problem, faults);
  const choices = year.people.items.length * year.calendar.length * year.stints.length;
  if (choices > LIMITS.choices) {
    faults.add([], `residents × blocks × services comes to ${choices}, and can be at most ${LIMITS.choices}`);
  }
  problem.pins?.forEach((pin, index) => {
    if (pin.group !== undefined) faults.add(["pins", index, "group"], "only a month has groups: narrow a pin with who");
  });
  const rules = eased.map((rule, index) => resolveRule(rule, year, ["rules", index]));
  return assemblePlan(
    {
      kind: "year",
      words,
      problem,
      grid: gridOf(problem, year, rules),
      extras: extrasOf(problem, year, rules),
      view: (entries) => viewOf(year, entries),
      decisions: (happened) => decisionsOf(year, happened),
      builtIn: builtIn(year, awayBound(year, leaveAskedFor(year, problem))),
      rules,
      excused,
      requests: (problem.requests ?? []).map((request, index) =>
        resolveRequest(request, year, ["requests", index], faults),
      ),
      metrics: (problem.metrics ?? []).map((metric, index) => resolveMetric(metric, year, rules, ["metrics", index])),
    },
    faults,
  );
}
