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

/** How many wishes of each importance are denied, the essential ones first. */
export const denials = (model: Model, { denied }: Evaluation): number[] =>
  [3, 2, 1].map(
    (level) => model.wishes.filter(({ id, importance = 2 }) => importance === level && denied.includes(id)).length,
  );

/** A metric's total or imbalance, signed so that lower is better. */
export function badness(metric: Metric, values: Uint8Array): number {
  if (metric.better !== "even") return (metric.better === "low" ? 1 : -1) * valueOf(metric.total, values) + 0;
  const total = valueOf(metric.total, values);
  const free = metric.members.filter(({ quota }) => quota === undefined);
  const sharers = free.some(({ share }) => share > 0) ? free : metric.members;
  const left = metric.members.reduce((rest, member) => rest - (sharers.includes(member) ? 0 : member.quota!), total);
  const shares = sharers.reduce((sum, { share }) => sum + share, 0);
  const distances = metric.members.map((member) => {
    const fair = sharers.includes(member) ? (left * member.share) / (shares || 1) : member.quota!;
    return Math.floor(Math.abs(valueOf(member.sum, values) - fair) + 1e-9);
  });
  return Math.max(0, ...distances);
}

export function widestSpread(metric: Metric, values: Uint8Array): number {
  const gaps = metric.members.flatMap((a) =>
    metric.members.filter((b) => b.group === a.group).map((b) => valueOf(a.sum, values) - valueOf(b.sum, values)),
  );
  return Math.max(0, ...gaps);
}
