import { BUILT_IN } from "@/engine/model/types";
import type { Entry } from "../grid";
import type { Report, Tally } from "../planner";
import { imbalanceAmong } from "./fair";
import type { Whole } from "./parts";
import { checkPin } from "./pins";
import { round } from "./words";

/** The checker. It works from each part's meaning, and never sees the model. */
export function checkParts<S, V>(whole: Whole<S, V>, entries: readonly Entry[]): Report {
  const { parts, open, granted, pins } = whole;
  const schedule = parts.view(entries);
  const broken = parts.builtIn.check(schedule).map(({ says, spots }) => ({ id: BUILT_IN, says, spots }));
  const missed: Report["missed"] = [];
  for (const { rule, part } of parts.rules) {
    if (rule.disabled) continue;
    for (const { says, spots, units = 1 } of part.check(schedule)) {
      if (rule.weight) missed.push({ id: rule.id, says, spots, cost: rule.weight * units });
      else broken.push({ id: rule.id, says, spots });
    }
  }
  for (const { id, says, spots, met } of granted) {
    if (!met(schedule)) broken.push({ id, says: `A granted request is not kept: ${says}`, spots });
  }

  const metrics: Record<string, Tally> = Object.fromEntries(
    parts.metrics.map(({ id, people, measure }) => {
      if (!people) return [id, { total: round(measure(schedule, -1).value) }];
      const each = people.map((person) => [parts.grid.people[person]!.id, measure(schedule, person).value] as const);
      const total = round(each.reduce((sum, [, value]) => sum + value, 0));
      return [id, { total, each: Object.fromEntries(each.map(([person, value]) => [person, round(value)])) }];
    }),
  );
  for (const metric of whole.metrics) {
    if (metric.better !== "even") continue;
    const tally = metrics[metric.id]!;
    metrics[metric.id] = { ...tally, fair: metric.fair(tally.total), imbalance: imbalanceAmong(metric, tally) };
  }
  for (const pin of pins) {
    if (!pin.pin.disabled) broken.push(...checkPin(pin, metrics[pin.metric.id]!, parts.grid));
  }

  const weights = [...parts.rules.map(({ rule }) => rule.weight), ...Object.values(parts.weights ?? {})];
  const cost = roundFor(
    weights,
    missed.reduce((sum, miss) => sum + miss.cost, 0),
  );
  const denied = open.filter((request) => !request.met(schedule)).map((request) => request.id);
  if (!parts.weights) return { broken, missed, metrics, denied, cost };
  const gained = Object.entries(parts.weights).reduce((sum, [id, weight]) => sum + weight * metrics[id]!.total, 0);
  return { broken, missed, metrics, denied, cost, score: roundFor(weights, gained - cost) };
}

/** Drops the noise of adding, and keeps what the lightest weight adds. */
function roundFor(weights: readonly (number | undefined)[], value: number): number {
  const lightest = weights.reduce<number>((least, weight) => Math.min(least, weight || 1), 1);
  if (lightest >= 1e-3) return round(value);
  return Math.abs(value) < lightest / 1e6 ? 0 : Number(value.toPrecision(15));
}
