import type { Plan, Planner } from "../planner";
import { assemblePlan } from "../shared/assemble";
import type { Faults } from "../shared/faults";
import { sumOf } from "../shared/lists";
import { readWith } from "../shared/read";
import { builtIn } from "./built-in";
import { dayPlansOf } from "./day-plans";
import { decisionsOf } from "./decisions";
import { resolveDepartment, WORDS } from "./department";
import { extrasOf } from "./extras";
import { weightsOf } from "./goals";
import { gridOf } from "./grid";
import { metricsOf } from "./metrics";
import { requestPart } from "./requests";
import { kindOf, type ResolvedRule } from "./rules";
import { scopeOf } from "./rules/scope";
import { ROOMS_FORMAT, roomsSchema, type RoomsProblem } from "./schema";
import { withoutSurgeons } from "./setup/names";
import { timetableOf } from "./timetable";
import { traits } from "./traits";

/** Over all surgeons. Each becomes twenty picks, so this bounds the size of the model. */
const MOST_DAY_PLANS = 15_000;

export const roomsPlanner: Planner<RoomsProblem> = {
  ...traits,
  kind: "rooms",
  format: ROOMS_FORMAT,
  words: WORDS,
  schema: roomsSchema,
  open: (json) => readWith(roomsSchema, json, resolve),
  requestFields: (_, { each }) =>
    each(({ id, from }, roomType) => ({ date: from, half: id.slice(from.length + 1), roomType })),
  withoutPeople: withoutSurgeons,
  wish: (better) => (better === "low" ? -1 : 1),
};

function resolve(problem: RoomsProblem, faults: Faults): Plan<RoomsProblem> {
  const department = resolveDepartment(problem, faults);
  const dayPlans = sumOf(department.works.map((_, person) => dayPlansOf(department, person).length));
  if (dayPlans > MOST_DAY_PLANS) {
    const says = `their room types and switches make ${dayPlans} different days, and the most is ${MOST_DAY_PLANS}`;
    faults.add(["people"], says);
  }
  const rules = (problem.rules ?? []).map((rule, index): ResolvedRule => {
    const scope = scopeOf(department, rule, ["rules", index]);
    const kind = kindOf(rule);
    return { rule, kind, scope, part: kind.part(rule, scope) };
  });
  const given = problem.requests ?? [];
  const requests = given.map((request, index) => requestPart(department, request, ["requests", index], faults));
  const open = requests.filter((_, index) => (given[index]!.status ?? "open") === "open");

  return assemblePlan(
    {
      kind: "rooms",
      words: WORDS,
      problem,
      grid: gridOf(problem, department, rules),
      extras: extrasOf(problem, department, rules),
      view: (entries) => timetableOf(department, entries),
      decisions: (happened) => decisionsOf(department, happened),
      builtIn: builtIn(department),
      rules,
      requests,
      metrics: metricsOf(department, open),
      weights: weightsOf(problem),
    },
    faults,
  );
}
