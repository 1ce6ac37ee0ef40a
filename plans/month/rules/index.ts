import { z } from "zod";
import { schemasOf } from "../../shared/rule-kind";
import { assignKind } from "./assign";
import { busyKind } from "./busy";
import { countKind } from "./count";
import { coverKind } from "./cover";
import { followKind } from "./follow";
import { forbidKind } from "./forbid";
import { patternKind } from "./pattern";
import { restKind } from "./rest";
import type { MonthKind } from "./rule";
import { runKind } from "./run";

export const KINDS = {
  cover: coverKind,
  forbid: forbidKind,
  assign: assignKind,
  count: countKind,
  run: runKind,
  rest: restKind,
  busy: busyKind,
  pattern: patternKind,
  follow: followKind,
};

export const ruleSchema = z.discriminatedUnion("kind", schemasOf(KINDS));
export type MonthRule = z.infer<typeof ruleSchema>;

export const kindOf = (rule: Pick<MonthRule, "kind">): MonthKind<z.ZodType<MonthRule>> =>
  KINDS[rule.kind] as unknown as MonthKind<z.ZodType<MonthRule>>;

export const ALL_KINDS = Object.values(KINDS).map(({ schema }) => kindOf({ kind: schema.shape.kind.value }));
