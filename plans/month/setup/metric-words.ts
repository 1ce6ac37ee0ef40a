import { Faults } from "../../shared/faults";
import { contextOf } from "../context";
import { metricKindOf } from "../metrics";
import type { Month, MonthMetric } from "../schema";

/** Says in a line what each of a month's metrics counts. */
export function metricDescriber(month: Month): (metric: MonthMetric) => string {
  const context = contextOf(month, new Faults());
  return (metric) => metricKindOf(metric).describe(metric, context);
}
