import { isLeaveRule, leaveService, leavesOf } from "../leaves";
import type { YearRule } from "../rules";
import type { YearProblem } from "../schema";
import { unusedId } from "./names";

export interface Leave {
  person: string;
  /** Its first and last block. */
  from: string;
  to: string;
}

/** The year with a leave in it, in place of the one called `id`. Leaves of one person that overlap become one. */
export function withLeave(before: YearProblem, { person, from, to }: Leave, id?: string): YearProblem {
  const { problem, service } = withLeaveService(before);
  const ids = problem.blocks.map((block) => block.id);
  const asked = ids.slice(ids.indexOf(from), ids.indexOf(to) + 1);
  const joined = leavesOf(problem).filter(
    (leave) => leave.id !== id && leave.person === person && leave.blocks.some((block) => asked.includes(block)),
  );
  const taken = new Set([...asked, ...joined.flatMap(({ blocks }) => blocks)]);
  const away: YearRule = {
    id: id ?? joined[0]?.id ?? unusedId(problem, `leave ${person}`),
    kind: "assign",
    who: [person],
    blocks: ids.filter((block) => taken.has(block)),
    services: [service],
  };
  const others = (problem.rules ?? []).filter(
    (rule) => rule.id !== away.id && !joined.some((leave) => leave.id === rule.id),
  );
  return { ...problem, rules: [...others, away] };
}

export const withoutLeave = (problem: YearProblem, id: string): YearProblem => ({
  ...problem,
  rules: problem.rules?.filter((rule) => rule.id !== id),
});

/** Another set of rules for a year, with its leaves as they are: a leave is a fact about a person. */
export function keepingLeaves(problem: YearProblem, rules: YearRule[] | undefined): YearRule[] | undefined {
  const service = leaveService(problem);
  if (!service) return rules;
  const leaves = (problem.rules ?? []).filter((rule) => isLeaveRule(rule, service));
  return [...(rules ?? []).filter((rule) => !isLeaveRule(rule, service)), ...leaves];
}

function withLeaveService(problem: YearProblem): { problem: YearProblem; service: string } {
  const known = leaveService(problem);
  if (known) return { problem, service: known };
  const { services = [] } = problem;
  const id = unusedId(problem, "leave");
  const taken = services.some((service) => (service.name || service.id).trim().toLowerCase() === "leave");
  const service = { id, name: taken ? "Leave of absence" : "Leave", leave: true };
  return { problem: { ...problem, services: [...services, service] }, service: id };
}
