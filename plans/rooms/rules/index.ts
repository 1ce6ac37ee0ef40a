import { z } from "zod";
import { schemasOf } from "../../shared/rule-kind";
import { assignKind } from "./assign";
import { countKind } from "./count";
import { coverKind } from "./cover";
import { forbidKind } from "./forbid";
import type { RoomsKind, RoomsRulePart, Scope } from "./scope";

export const KINDS = { cover: coverKind, count: countKind, forbid: forbidKind, assign: assignKind };

export const ruleSchema = z.discriminatedUnion("kind", schemasOf(KINDS));
export type RoomsRule = z.infer<typeof ruleSchema>;

export const kindOf = (rule: Pick<RoomsRule, "kind">): RoomsKind<z.ZodType<RoomsRule>> =>
  KINDS[rule.kind] as unknown as RoomsKind<z.ZodType<RoomsRule>>;

export interface ResolvedRule {
  rule: RoomsRule;
  kind: ReturnType<typeof kindOf>;
  scope: Scope;
  part: RoomsRulePart;
}

export const ALL_KINDS = Object.values(KINDS).map(({ schema }) => kindOf({ kind: schema.shape.kind.value }));
