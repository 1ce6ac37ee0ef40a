import { apportion, fairShare, wholeDistance } from "@/engine/model/shares";
import type { MetricInfo, Tally } from "../planner";
import type { MetricPart } from "./parts";
import { round } from "./words";

/** `MetricInfo.fair`. `ids` are those of the grid's people. */
export function fairSharesOf<S, V>(
  { people, share, quota }: MetricPart<S, V>,
  ids: readonly string[],
): MetricInfo["fair"] {
  let sharers: { id: string; base: number; part: number }[] | undefined;
  return (total) => {
    sharers ??= apportion(
      (people ?? []).map((person) => ({ id: ids[person]!, share: share?.(person) ?? 1, quota: quota?.(person) })),
    );
    return Object.fromEntries(sharers.map((sharer) => [sharer.id, round(fairShare(sharer, total))]));
  };
}

/** The largest distance between the value and the fair share of any of `people`, rounded down. */
export function imbalanceAmong(metric: MetricInfo, tally: Tally, people = metric.people ?? []): number {
  const fair = metric.fair(tally.total);
  return people.reduce((most, id) => Math.max(most, wholeDistance((tally.each?.[id] ?? NaN) - fair[id]!) || 0), 0);
}
