import { BUILT_IN } from "@/engine/model/types";
import type { MetricInfo, Plan, RequestInfo, RuleInfo } from "../planner";
import type { Problem } from "../problem";
import { checkParts } from "./check";
import { compileParts } from "./compile";
import { fairSharesOf } from "./fair";
import type { Faults } from "./faults";
import { catalogOf } from "./names";
import type { MetricPart, Parts, RequestPart, Variables } from "./parts";
import { resolvePins } from "./pins";

/** Builds a plan from a planner's parts, adding what all planners share: `denied`, pins, cost and score. */
export function assemblePlan<P extends Problem, S, V extends Variables>(
  given: Parts<P, S, V>,
  faults: Faults,
): Plan<P> {
  const { problem, grid, words } = given;
  faults.uniqueIds({ rules: problem.rules, pins: problem.pins, requests: problem.requests }, [BUILT_IN]);
  faults.uniqueIds({ metrics: problem.metrics }, ["denied"]);

  const requests = given.requests.map(({ id, person, says, spots }, i): RequestInfo => ({
    ...{ id, person, says, spots },
    status: problem.requests?.[i]?.status ?? "open",
  }));
  const open = given.requests.filter((_, i) => requests[i]!.status === "open");
  const parts = { ...given, metrics: [deniedMetric(given, open), ...given.metrics] };

  const personIndex = new Map(grid.people.map((person, index) => [person.id, index]));
  const metrics = parts.metrics.map((metric): MetricInfo => ({
    id: metric.id,
    name: metric.name,
    better: metric.better,
    people: metric.people?.map((person) => grid.people[person]!.id) ?? null,
    share: (person) => metric.share?.(personIndex.get(person) ?? -1) ?? 1,
    fair: fairSharesOf(
      metric,
      grid.people.map(({ id }) => id),
    ),
  }));
  const everyone = catalogOf(problem.people ?? [], words.person.one, problem.tags, faults);
  const pins = resolvePins(problem.pins ?? [], { metrics, everyone, grid, words, faults, excused: given.excused });
  const rules = parts.rules.map(({ rule, kind, part }): RuleInfo => ({
    id: rule.id,
    kind: rule.kind,
    says: rule.name || part.meaning,
    meaning: part.meaning,
    weight: rule.weight || undefined,
    disabled: rule.disabled ?? false,
    personal: rule.who?.some((name) => personIndex.has(name.replace(/^!/, ""))) ?? false,
    safety: !rule.weight && !!(rule.safety || rule.ruleSet),
    loosening: kind.loosening,
    spots: part.spots,
  }));
  const sentences = new Map([...rules, ...pins, ...requests].map(({ id, says }) => [id, says]));
  const whole = {
    parts,
    open,
    granted: given.requests.filter((_, i) => requests[i]!.status === "granted"),
    pins,
    metrics,
  };

  return {
    ...given.extras,
    ...{ kind: given.kind, words, problem, grid, rules, pins, requests, metrics },
    says: (id) => sentences.get(id) ?? `What every ${words.plan.one} requires`,
    check: (entries) => checkParts(whole, entries),
    compile: (happened = []) => compileParts(whole, happened),
    behind(entries, id, person) {
      const metric = parts.metrics.find((candidate) => candidate.id === id);
      const schedule = parts.view(entries);
      const people = metric?.people?.filter((index) => person === undefined || index === personIndex.get(person));
      return metric ? (people ?? [-1]).flatMap((index) => metric.measure(schedule, index).spots) : [];
    },
  };
}

function deniedMetric<P extends Problem, S, V extends Variables>(
  parts: Parts<P, S, V>,
  open: RequestPart<S, V>[],
): MetricPart<S, V> {
  const byPerson = new Map(parts.grid.people.map((person) => [person.id, [] as RequestPart<S, V>[]]));
  for (const request of open) byPerson.get(request.person)?.push(request);
  const own = [...byPerson.values()];
  return {
    id: "denied",
    name: "Denied requests",
    better: "low",
    people: own.map((_, index) => index),
    measure(schedule, person) {
      const denied = own[person]!.filter((request) => !request.met(schedule));
      return { value: denied.length, spots: denied.flatMap((request) => request.spots) };
    },
    sum: (variables, person) => variables.logic.sum(own[person]!.map((request) => ~request.literal(variables))),
  };
}
