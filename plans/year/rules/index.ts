import { z } from "zod";
import type { Path } from "../../shared/faults";
import { schemasOf } from "../../shared/rule-kind";
import type { Year } from "../year";
import { assignKind } from "./assign";
import { beforeKind } from "./before";
import { countKind } from "./count";
import { coverKind } from "./cover";
import { followKind } from "./follow";
import { forbidKind } from "./forbid";
import { patternKind } from "./pattern";
import { runKind } from "./run";
import { scopeOf, type Scope, type YearKind, type YearRulePart } from "./scope";
import { shareKind } from "./share";

export const KINDS = {
  count: countKind,
  before: beforeKind,
  cover: coverKind,
  assign: assignKind,
  forbid: forbidKind,
  run: runKind,
  pattern: patternKind,
  follow: followKind,
  share: shareKind,
};

export const yearRule = z.discriminatedUnion("kind", schemasOf(KINDS));
export type YearRule = z.infer<typeof yearRule>;

export const kindOf = (rule: Pick<YearRule, "kind">): YearKind<z.ZodType<YearRule>> =>
  KINDS[rule.kind] as unknown as YearKind<z.ZodType<YearRule>>;

export interface ResolvedRule {
  rule: YearRule;
  kind: ReturnType<typeof kindOf>;
  scope: Scope;
  part: YearRulePart;
}

export function resolveRule(rule: YearRule, year: Year, path: Path): ResolvedRule {
  const [kind, scope] = [kindOf(rule), scopeOf(year, rule, path)];
  return { rule, kind, scope, part: kind.part(rule, year, scope, path) };
}

export const isHard = ({ rule }: ResolvedRule): boolean => !rule.disabled && !("weight" in rule && rule.weight);

export const ALL_KINDS = Object.values(KINDS).map(({ schema }) => kindOf({ kind: schema.shape.kind.value }));
