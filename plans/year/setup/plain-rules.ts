import type { Selector } from "../../problem";
import type { YearRule } from "../rules";
import { isBefore } from "../rules/before";
import { isCount, type CountRule } from "../rules/count";
import { isCover, type CoverRule } from "../rules/cover";
import type { YearProblem } from "../schema";
import { unusedId } from "./names";

/** The hard, year-round rules that a table can show as two numbers: a service's coverage, or a requirement. */

export type Bounded = CoverRule | CountRule;

export interface Subject {
  kind: Bounded["kind"];
  services: Selector;
  who?: Selector;
  window?: number;
}

export const isPlain = (rule: YearRule): rule is Bounded =>
  (isCount(rule) || (isCover(rule) && !rule.together)) && !rule.blocks?.length && !rule.weight && !rule.disabled;

export const sameNames = (one: Selector = [], other: Selector = []): boolean =>
  one.length === other.length && one.every((name) => other.includes(name));

export function plainRule(problem: YearProblem, { kind, services, who, window }: Subject): Bounded | undefined {
  return problem.rules
    ?.filter(isPlain)
    .find(
      (rule) =>
        rule.kind === kind &&
        sameNames(rule.services, services) &&
        sameNames(rule.who, who) &&
        (isCount(rule) ? rule.window : undefined) === window,
    );
}

/** Changes or adds the plain rule on a subject, and keeps its name and exceptions. With no bound, it is removed. */
export function withBounds(problem: YearProblem, subject: Subject, min?: number, max?: number): YearProblem {
  const { rules = [] } = problem;
  const known = plainRule(problem, subject);
  if (min === undefined && max === undefined) return { ...problem, rules: rules.filter((rule) => rule !== known) };
  if (known) return { ...problem, rules: rules.map((rule) => (rule === known ? { ...known, min, max } : rule)) };
  const { kind, services, who, window } = subject;
  const id = unusedId(problem, [kind === "cover" ? "cover" : "needs", ...services, ...(who ?? [])].join(" "));
  const added = { id, ...(who?.length && { who }), services, min, max };
  return { ...problem, rules: [...rules, kind === "cover" ? { ...added, kind } : { ...added, kind, window }] };
}

/** Adds a prerequisite, unless the year has it. */
export function withPrerequisite(problem: YearProblem, first: string, then: string, who?: Selector): YearProblem {
  const { rules = [] } = problem;
  const same = (rule: YearRule): boolean =>
    isBefore(rule) && rule.first === first && rule.then === then && sameNames(rule.who, who);
  if (rules.some(same)) return problem;
  const id = unusedId(problem, `${first} before ${then}`);
  return { ...problem, rules: [...rules, { id, kind: "before", ...(who?.length && { who }), first, then }] };
}
