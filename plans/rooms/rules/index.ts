import { z } from "zod";
import { assign, assignSchema } from "./assign";
import { count, countSchema, type CountPart } from "./count";
import { cover, coverSchema } from "./cover";
import { forbid, forbidSchema } from "./forbid";
import type { RoomsRulePart, Scope } from "./scope";

export const ruleSchema = z.discriminatedUnion("kind", [coverSchema, countSchema, forbidSchema, assignSchema]);
export type RoomsRule = z.infer<typeof ruleSchema>;

export interface ResolvedRule {
  rule: RoomsRule;
  scope: Scope;
  part: RoomsRulePart & Partial<CountPart>;
}

export function rulePart(rule: RoomsRule, scope: Scope): ResolvedRule["part"] {
  switch (rule.kind) {
    case "cover":
      return cover(rule, scope);
    case "count":
      return count(rule, scope);
    case "forbid":
      return forbid(scope);
    case "assign":
      return assign(scope);
  }
}
