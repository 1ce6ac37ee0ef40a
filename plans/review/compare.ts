import { entryDifference } from "../drafts";
import { cellKey, type Entry } from "../grid";
import type { MetricInfo, Plan, Report } from "../planner";
import type { Better } from "../problem";
import { sameValue } from "../shared/equal";
import { groupBy } from "../shared/lists";
import { advantage, standing } from "../shared/standing";
import { round } from "../shared/words";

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

/** A metric's name, with what its one number is. */
export const standingName = ({ name, better }: Pick<MetricInfo, "name" | "better">): string =>
  better === "even" ? `${name} (imbalance)` : name;

/** One thing on which drafts are compared, with its value in each. */
export interface Figure {
  /** A metric's id, or else one that starts with "!", as no metric's can. */
  id: string;
  name: string;
  better: Better;
  values: (number | undefined)[];
}

/** A metric as a draft's own revision counts it. Its name is no part of that. */
export function definitionIn({ plan }: Pick<Judged, "plan">, id: string): object {
  return { ...plan.problem.metrics?.find((metric) => metric.id === id), name: undefined };
}

/** Every metric of any of the drafts, as the first that has it names it. */
export const metricsOf = (drafts: readonly Judged[]): MetricInfo[] =>
  [
    ...groupBy(
      drafts.flatMap(({ plan }) => plan.metrics),
      ({ id }) => id,
    ).values(),
  ].map(([first]) => first!);

/** A metric's values. A draft has none where it lacks the metric, or counts it another way than the first that has it. */
export function valuesOf(drafts: readonly Judged[], metric: MetricInfo, person?: string): (number | undefined)[] {
  const owner = drafts.find(({ report }) => report.metrics[metric.id]) ?? drafts[0]!;
  const definition = definitionIn(owner, metric.id);
  return drafts.map((draft) =>
    sameValue(definitionIn(draft, metric.id), definition) ? valueIn(draft, metric, person) : undefined,
  );
}

export const BREACHES = "!breaches";

/** Breaches first, then the metrics, the preferences and the score. Those that a plan does not use are left out. */
export function figuresOf(drafts: readonly Judged[]): Figure[] {
  const ifAny = (id: string, name: string, better: Better, of: (report: Report) => number | undefined): Figure[] => {
    const values = drafts.map(({ report }) => of(report));
    return values.some(Boolean) ? [{ id, name, better, values }] : [];
  };
  return [
    ...ifAny(BREACHES, "Breaches", "low", ({ broken }) => broken.length),
    ...metricsOf(drafts).map((metric) => ({
      id: metric.id,
      name: standingName(metric),
      better: metric.better,
      values: valuesOf(drafts, metric),
    })),
    ...ifAny("!cost", "Cost of preferences not kept", "low", ({ cost }) => cost),
    ...ifAny("!score", "Score", "high", ({ score }) => score),
  ];
}

/** Positive when a figure is better in one column than in another; NaN where either lacks it. */
export const lead = ({ better, values }: Figure, column: number, other: number): number =>
  round(advantage({ better }, values[column] ?? NaN, values[other] ?? NaN));

/** Whether `a` is at least as good as `b` on every metric, on cost and on breaches. */
export const atLeastAsGood = (a: Judged, b: Judged): boolean => figuresOf([a, b]).every((one) => lead(one, 0, 1) >= 0);
