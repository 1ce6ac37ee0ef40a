import type { z } from "zod";
import type { Path } from "../../shared/faults";
import type { MetricPart } from "../../shared/parts";
import type { Kind } from "../../shared/rule-kind";
import { better, id, text } from "../../shared/schema";
import type { Context } from "../context";
import type { Schedule } from "../schedule";
import type { Month } from "../schema";
import type { Shares } from "../shares";
import type { MonthVariables } from "../variables";

export const metricFields = { id, name: text.optional(), better };

export type Measured = Pick<MetricPart<Schedule, MonthVariables>, "people" | "measure" | "sum" | "share" | "quota">;

interface InProblem {
  problem: Month;
}

/** All that the rest of the product knows about one kind of metric. */
export interface MetricKind<S extends z.ZodType, M = z.infer<S>> extends Kind<S, InProblem, M> {
  part(metric: M, context: Context, path: Path, shares: Shares): Measured;
  /** What it counts, in a line. */
  describe(metric: M, context: Context): string;
  /** By how many dates it looks back at history. */
  lookBack(metric: M): number;
  /** Where it is valid and unlikely to do what was meant. Each follows its name in a sentence. */
  warnings?(metric: M, month: Month): string[];
}
