import { z } from "zod";
import type { Path } from "../../shared/faults";
import type { Year } from "../year";
import { assign, assignSchema } from "./assign";
import { before, beforeSchema } from "./before";
import { count, countSchema } from "./count";
import { cover, coverSchema } from "./cover";
import { forbid, forbidSchema } from "./forbid";
import { scopeOf, type Scope, type YearRulePart } from "./scope";
import { share, shareSchema } from "./share";

export const yearRule = z.discriminatedUnion("kind", [
  coverSchema,
  forbidSchema,
  assignSchema,
  countSchema,
  beforeSchema,
  shareSchema,
]);
export type YearRule = z.infer<typeof yearRule>;

export interface ResolvedRule {
  rule: YearRule;
  scope: Scope;
  part: YearRulePart;
}

export function resolveRule(rule: YearRule, year: Year, path: Path): ResolvedRule {
  const scope = scopeOf(year, rule, path);
  return { rule, scope, part: partOf(rule, year, scope, path) };
}

function partOf(rule: YearRule, year: Year, scope: Scope, path: Path): YearRulePart {
  switch (rule.kind) {
    case "cover":
      return cover(rule, year, scope);
    case "forbid":
      return forbid(rule, year, scope);
    case "assign":
      return assign(rule, year, scope);
    case "count":
      return count(rule, year, scope, path);
    case "before":
      return before(rule, year, scope, path);
    case "share":
      return share(rule, year, scope, path);
  }
}

export const isHard = ({ rule }: ResolvedRule): boolean => !rule.disabled && !("weight" in rule && rule.weight);
