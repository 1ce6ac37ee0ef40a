import { z } from "zod";
import type { Path } from "../../shared/faults";
import type { Context } from "../context";
import { assign, assignSchema } from "./assign";
import { busy, busySchema } from "./busy";
import { count, countSchema } from "./count";
import { cover, coverSchema } from "./cover";
import { forbid, forbidSchema } from "./forbid";
import { pattern, patternSchema } from "./pattern";
import { rest, restSchema } from "./rest";
import type { MonthRulePart } from "./rule";
import { run, runSchema } from "./run";

export const ruleSchema = z.discriminatedUnion("kind", [
  coverSchema,
  forbidSchema,
  assignSchema,
  countSchema,
  runSchema,
  restSchema,
  busySchema,
  patternSchema,
]);

export function rulePart(rule: z.infer<typeof ruleSchema>, context: Context, path: Path): MonthRulePart {
  switch (rule.kind) {
    case "cover":
      return cover(rule, context, path);
    case "forbid":
      return forbid(rule, context, path);
    case "assign":
      return assign(rule, context, path);
    case "count":
      return count(rule, context, path);
    case "run":
      return run(rule, context, path);
    case "rest":
      return rest(rule, context, path);
    case "busy":
      return busy(rule, context, path);
    case "pattern":
      return pattern(rule, context, path);
  }
}
