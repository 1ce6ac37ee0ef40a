import { beginning, startersOf, type Beginning } from "../../shared/starters";
import { handoversKind } from "../metric-kinds/handovers";
import { ALL_METRIC_KINDS } from "../metrics";
import { ALL_KINDS } from "../rules";
import type { Month, MonthMetric, MonthRule } from "../schema";
import { commonRules, type CommonRule } from "./common-rules";
import { sparingLeadIn } from "./lead-in";
import { TOPICS } from "./topics";

export type RuleStarter = Beginning<MonthRule> & Pick<CommonRule, "needs">;

/** What chiefs ask for by name, among the plain starters of each kind. */
export function ruleStarters(month: Month): RuleStarter[] {
  const plain: CommonRule[] = ALL_KINDS.flatMap((kind) => kind.starters(month));
  const place = ({ topic }: RuleStarter): number => Object.values(TOPICS).indexOf(topic ?? TOPICS.plain);
  return [...plain, ...commonRules(month)]
    .map(({ needs, topic = TOPICS.plain, ...starter }): RuleStarter => {
      const { make, ...offer } = beginning<MonthRule>(starter, "rule");
      return { ...offer, topic, needs, make: () => sparingLeadIn(month, make()) };
    })
    .sort((a, b) => place(a) - place(b));
}

export const metricStarters = (month: Month): Beginning<MonthMetric>[] => startersOf(ALL_METRIC_KINDS, month, "metric");

/** Chiefs look for it among the rules, though it is a metric. */
export const steadyTeams = (month: Month): Beginning<MonthMetric> => ({
  ...startersOf<MonthMetric, Month>([handoversKind], month, "metric")[0]!,
  topic: TOPICS.staffing,
  words: "continuity of care handovers handoffs same shift week switching",
});
