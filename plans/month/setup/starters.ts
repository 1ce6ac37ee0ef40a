import { startersOf, type Beginning } from "../../shared/starters";
import { ALL_METRIC_KINDS } from "../metrics";
import { ALL_KINDS } from "../rules";
import type { Month, MonthMetric, MonthRule } from "../schema";
import { sparingLeadIn } from "./lead-in";

export const ruleStarters = (month: Month): Beginning<MonthRule>[] =>
  startersOf(ALL_KINDS, month, "rule").map((starter) => ({
    ...starter,
    make: () => sparingLeadIn(month, starter.make()),
  }));
export const metricStarters = (month: Month): Beginning<MonthMetric>[] => startersOf(ALL_METRIC_KINDS, month, "metric");
