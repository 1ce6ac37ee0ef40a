import { startersOf, type Beginning } from "../../shared/starters";
import { ALL_METRIC_KINDS } from "../metrics";
import { ALL_KINDS } from "../rules";
import type { Month, MonthMetric, MonthRule } from "../schema";

export const ruleStarters = (month: Month): Beginning<MonthRule>[] => startersOf(ALL_KINDS, month, "rule");
export const metricStarters = (month: Month): Beginning<MonthMetric>[] => startersOf(ALL_METRIC_KINDS, month, "metric");
