import { z } from "zod";
import type { Path } from "../shared/faults";
import type { MetricPart } from "../shared/parts";
import { schemasOf } from "../shared/rule-kind";
import type { Context } from "./context";
import { countKind } from "./metric-kinds/count";
import { gapsKind } from "./metric-kinds/gaps";
import { handoversKind } from "./metric-kinds/handovers";
import type { MetricKind } from "./metric-kinds/metric";
import { missedKind } from "./metric-kinds/missed";
import { patternKind } from "./metric-kinds/pattern";
import type { Schedule } from "./schedule";
import type { Shares } from "./shares";
import type { MonthVariables } from "./variables";

export const METRIC_KINDS = {
  count: countKind,
  pattern: patternKind,
  gaps: gapsKind,
  missed: missedKind,
  handovers: handoversKind,
};

export const metricSchema = z.discriminatedUnion("kind", schemasOf(METRIC_KINDS));
type Metric = z.infer<typeof metricSchema>;
type Part = MetricPart<Schedule, MonthVariables>;

export const metricKindOf = (metric: Pick<Metric, "kind">): MetricKind<z.ZodType<Metric>> =>
  METRIC_KINDS[metric.kind] as unknown as MetricKind<z.ZodType<Metric>>;

export function metricPart(metric: Metric, context: Context, path: Path, shares: Shares): Part {
  const measured = metricKindOf(metric).part(metric, context, path, shares);
  const carried = (person: number): number => {
    const balance = context.residents[person]?.person.balance ?? {};
    return Object.hasOwn(balance, metric.id) ? balance[metric.id]! : 0;
  };
  return { id: metric.id, name: metric.name || metric.id, better: metric.better, ...measured, carried };
}

export const ALL_METRIC_KINDS = Object.values(METRIC_KINDS).map(({ schema }) =>
  metricKindOf({ kind: schema.shape.kind.value }),
);
