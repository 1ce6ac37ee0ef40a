import type { Selector } from "../../problem";
import type { YearRule } from "../rules";
import { firstOf, isBefore, type BeforeRule } from "../rules/before";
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
  overall?: boolean;
}

export const isPlain = (rule: YearRule): rule is Bounded =>
  (isCount(rule) || (isCover(rule) && !rule.together)) && !rule.blocks?.length && !rule.weight && !rule.disabled;

export const sameNames = (one: Selector = [], other: Selector = []): boolean =>
  one.length === other.length && one.every((name) => other.includes(name));

export function plainRule(
  problem: YearProblem,
  { kind, services, who, window, overall }: Subject,
): Bounded | undefined {
  return problem.rules
    ?.filter(isPlain)
    .find(
      (rule) =>
        rule.kind === kind &&
        sameNames(rule.services, services) &&
        sameNames(rule.who, who) &&
        (isCount(rule) ? rule.window : undefined) === window &&
        (isCount(rule) && !!rule.overall) === !!overall,
    );
}

/** Changes or adds the plain rule on a subject, and keeps its name and exceptions. With no bound, it is removed. */
export function withBounds(problem: YearProblem, subject: Subject, min?: number, max?: number): YearProblem {
  const { rules = [] } = problem;
  const known = plainRule(problem, subject);
  if (min === undefined && max === undefined) return { ...problem, rules: rules.filter((rule) => rule !== known) };
  if (known) return { ...problem, rules: rules.map((rule) => (rule === known ? { ...known, min, max } : rule)) };
  const { kind, services, who, window, overall } = subject;
  const id = unusedId(problem, [kind === "cover" ? "cover" : "needs", ...services, ...(who ?? [])].join(" "));
  const added = { id, ...(who?.length && { who }), services, min, max };
  return {
    ...problem,
    rules: [...rules, kind === "cover" ? { ...added, kind } : { ...added, kind, window, ...(overall && { overall }) }],
  };
}

type Prerequisite = Pick<BeforeRule, "first" | "then" | "who" | "min">;

export const prerequisiteIn = ({ rules = [] }: YearProblem, wanted: Prerequisite): BeforeRule | undefined =>
  rules
    .filter(isBefore)
    .find(
      (rule) =>
        sameNames(firstOf(rule), firstOf(wanted)) &&
        rule.then === wanted.then &&
        sameNames(rule.who, wanted.who) &&
        (rule.min ?? 1) === (wanted.min ?? 1),
    );

/** Adds a prerequisite, unless the year has it. */
export function withPrerequisite(
  problem: YearProblem,
  first: BeforeRule["first"],
  then: string,
  who?: Selector,
  min?: number,
): YearProblem {
  if (prerequisiteIn(problem, { first, then, who, min })) return problem;
  const id = unusedId(problem, `${firstOf({ first }).join(" ")} before ${then}`);
  const rule: BeforeRule = {
    id,
    kind: "before",
    ...(who?.length && { who }),
    first,
    then,
    ...(min !== undefined && { min }),
  };
  return { ...problem, rules: [...(problem.rules ?? []), rule] };
}
