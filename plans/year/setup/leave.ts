import type { Entry } from "../../grid";
import type { Selector } from "../../problem";
import { Faults } from "../../shared/faults";
import { splitSelector } from "../../shared/names";
import type { YearRule } from "../rules";
import { scopeOf } from "../rules/scope";
import type { YearProblem } from "../schema";
import { resolveYear } from "../year";
import { unusedId } from "./names";

export interface Leave {
  person: string;
  /** Its first and last block. */
  from: string;
  to: string;
}

/** The rule that keeps everyone off the leave service, but for each leave that was recorded. */
const ONLY_ON_LEAVE = "only-on-leave";

/**
 * The year with a leave in it. The person is on a service of its own then, may stop a stint early to start it, and is
 * excused from the year's minimums. Coverage stands, so others move to fill in.
 */
export function withLeave(before: YearProblem, { person, from, to }: Leave): YearProblem {
  const { problem, service } = withLeaveService(before);
  const ids = problem.blocks.map(({ id }) => id);
  const blocks = ids.slice(ids.indexOf(from), ids.indexOf(to) + 1);
  const year = resolveYear(problem, new Faults());
  const exception = { who: [person], blocks };

  const eased = (rule: YearRule): YearRule => {
    const scope = scopeOf(year, rule);
    if (!scope.people.includes(year.people.indexOf(person))) return rule;
    if (rule.kind === "count" && rule.min) return { ...rule, excused: [...new Set([...(rule.excused ?? []), person])] };
    const during = scope.blocks.some((block) => blocks.includes(ids[block]!));
    const isLeave = rule.kind === "assign" && rule.services?.includes(service);
    const inTheWay = rule.id === ONLY_ON_LEAVE || rule.kind === "share" || (rule.kind === "assign" && !isLeave);
    return during && inTheWay ? { ...rule, except: [...(rule.except ?? []), exception] } : rule;
  };
  const away: YearRule = {
    id: unusedId(problem, `leave ${person}`),
    kind: "assign",
    ...exception,
    services: [service],
  };
  const hasStints = year.stints.some(({ length }) => length > 1);
  return {
    ...problem,
    people: problem.people?.map((each) =>
      each.id === person && hasStints ? { ...each, breaks: [...new Set([...(each.breaks ?? []), from])] } : each,
    ),
    rules: [...(problem.rules ?? []).map(eased), away],
    requests: problem.requests?.map((request) =>
      request.person === person && blocks.includes(request.block) ? { ...request, status: "denied" } : request,
    ),
  };
}

function withLeaveService(problem: YearProblem): { problem: YearProblem; service: string } {
  const guard = problem.rules?.find((rule) => rule.id === ONLY_ON_LEAVE);
  const known = guard?.kind === "forbid" ? guard.services?.[0] : undefined;
  if (known) return { problem, service: known };
  const service = unusedId(problem, "leave");
  // A rule about "every service" was written before there was this one.
  const sparing = <T extends { services?: Selector }>(item: T): T =>
    splitSelector(item.services).plain.length ? item : { ...item, services: [...(item.services ?? []), `!${service}`] };
  const rules: YearRule[] = [
    ...(problem.rules ?? []).map((rule) => (rule.kind === "before" || rule.kind === "share" ? rule : sparing(rule))),
    { id: ONLY_ON_LEAVE, name: "Leave is only for those who have one", kind: "forbid", services: [service] },
  ];
  const services = [...(problem.services ?? []), { id: service, name: "Leave" }];
  return { problem: { ...problem, services, rules, metrics: problem.metrics?.map(sparing) }, service };
}

/** Who is on leave in which blocks. */
export function leaveEntries(problem: YearProblem): Entry[] {
  const guard = problem.rules?.find((rule) => rule.id === ONLY_ON_LEAVE);
  const choice = guard?.kind === "forbid" ? guard.services?.[0] : undefined;
  if (!choice) return [];
  const year = resolveYear(problem, new Faults());
  return (problem.rules ?? []).flatMap((rule) => {
    if (rule.kind !== "assign" || rule.disabled || rule.weight || rule.services?.join() !== choice) return [];
    const { people, blocks } = scopeOf(year, rule);
    return people.flatMap((person) =>
      blocks.map((block) => ({ person: year.people.items[person]!.id, period: year.calendar[block]!.id, choice })),
    );
  });
}
