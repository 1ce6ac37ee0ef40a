import { describeDays } from "../../shared/days";
import { Faults } from "../../shared/faults";
import { contextOf } from "../context";
import { finderOf } from "../occurrences";
import type { Month, MonthMetric } from "../schema";
import { aShift, sentence, whom } from "../sentences";
import { tallyNoun } from "../tally";

/** Says in a line what each of a month's metrics counts. */
export function metricDescriber(month: Month): (metric: MonthMetric) => string {
  const context = contextOf(month, new Faults());
  return (metric) => {
    const days = describeDays(metric.days);
    if (metric.kind === "gaps")
      return sentence("times that nobody works", aShift(context, metric.shifts).replace(/^any/, "a"), days);
    const who = `for ${whom(context, metric.who)}`;
    if (metric.kind === "count") {
      return sentence(tallyNoun(context, metric).many, days, who, metric.duties && "with clinics and other duties");
    }
    const patterns = finderOf(context, metric, []).patterns.map(({ says }) => says);
    return sentence(patterns.join("; or "), days && `starting ${days}`, !!metric.who?.length && who);
  };
}
