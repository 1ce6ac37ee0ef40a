import { entryDifference } from "../drafts";
import { cellKey, type Entry } from "../grid";
import type { MetricInfo, Plan, Report } from "../planner";
import { sumOf } from "../shared/lists";
import { advantage, standing } from "../shared/standing";

/** A draft, judged by the rules that it was made under. */
export interface Judged {
  number: number;
  plan: Plan;
  entries: Entry[];
  report: Report;
}

export function changedCells(before: readonly Entry[], after: readonly Entry[]): Set<string> {
  const { added, removed } = entryDifference(before, after);
  return new Set([...added, ...removed].map(cellKey));
}

export const chiefDenials = (plan: Plan, person?: string): number =>
  plan.requests.filter((request) => request.status === "denied" && (person === undefined || request.person === person))
    .length;

/** A metric's standing or one person's value. Denials count the chief's as well as the solver's. */
export function valueIn(
  { plan, report }: Pick<Judged, "plan" | "report">,
  metric: MetricInfo,
  person?: string,
): number | undefined {
  const tally = report.metrics[metric.id];
  const value = tally && (person === undefined ? standing(plan, metric, tally) : tally.each?.[person]);
  return value !== undefined && metric.id === "denied" ? value + chiefDenials(plan, person) : value;
}

/** Whether `a` is at least as good as `b` on every metric, on cost and on breaches. */
export function atLeastAsGood(a: Judged, b: Judged): boolean {
  const noWorse = (metric: MetricInfo): boolean =>
    advantage(metric, valueIn(a, metric) ?? NaN, valueIn(b, metric) ?? NaN) >= 0;
  return (
    a.report.broken.length <= b.report.broken.length &&
    a.report.cost <= b.report.cost &&
    [...a.plan.metrics, ...b.plan.metrics].every(noWorse)
  );
}

/** Positive when a person is better off in `after`. For an `even` metric, better is nearer their fair share. */
export function gainFor(person: string, metric: MetricInfo, before: Judged, after: Judged): number {
  const [was, now] = [valueIn(before, metric, person), valueIn(after, metric, person)];
  if (was === undefined || now === undefined || was === now) return 0;
  if (metric.better !== "even") return advantage(metric, now, was);
  const part = metric.share(person) / (sumOf((metric.people ?? []).map(metric.share)) || 1);
  const away = (value: number, { report }: Judged): number => Math.abs(value - part * report.metrics[metric.id]!.total);
  return Math.round((away(was, before) - away(now, after)) * 100) / 100;
}
