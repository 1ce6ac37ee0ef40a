import { evaluate, valueOf, type Evaluation } from "../model/evaluate";
import type { Metric, Model } from "../model/types";

export interface Candidate extends Evaluation {
  picks: number[];
}

/** Every set of picks, judged. */
export function everySchedule(model: Model): Candidate[] {
  return Array.from({ length: 2 ** model.picks.length }, (_, bits) => {
    const picks = model.picks.flatMap((_, pick) => (bits & (1 << pick) ? [pick] : []));
    return { picks, ...evaluate(model, picks) };
  });
}

export const validSchedules = (model: Model): Candidate[] =>
  everySchedule(model).filter(({ broken }) => broken.length === 0);

/** A metric's total or widest spread, signed so that lower is better. */
export function badness(metric: Metric, values: Uint8Array): number {
  if (metric.better !== "even") return (metric.better === "low" ? 1 : -1) * valueOf(metric.total, values) + 0;
  const gaps = metric.members.flatMap((a) =>
    metric.members.filter((b) => b.group === a.group).map((b) => valueOf(a.sum, values) - valueOf(b.sum, values)),
  );
  return Math.max(0, ...gaps);
}
