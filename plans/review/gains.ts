import { plannerOf } from "../index";
import type { Breach, MetricInfo, Plan, Wish } from "../planner";
import { sameValue } from "../shared/equal";
import { sumOf } from "../shared/lists";
import { capital, round } from "../shared/words";
import { definitionIn, metricsOf, valuesOf, type Judged } from "./compare";

const wishOn = (metric: MetricInfo, plan: Plan): Wish =>
  metric.id === "denied" ? -1 : plannerOf(plan.kind).wish(metric.better, definitionIn({ plan }, metric.id));

/** A number of one person's that differs between two drafts. */
export interface Move {
  id: string;
  name: string;
  now: number;
  by: number;
  /** Positive when they would call it better, negative when worse, and 0 where only they could say. */
  gain: number;
}

export interface Outcome {
  moves: Move[];
  /** `better` or `worse` only when all that changes for them goes that way. */
  overall: "better" | "worse" | "mixed" | "same";
}

function moveOf(id: string, name: string, wish: Wish, [was, now]: (number | undefined)[]): Move[] {
  if (was === undefined || now === undefined) return [];
  const by = round(now - was);
  return by ? [{ id, name, now, by, gain: by * wish + 0 }] : [];
}

const metricMove = (person: string, metric: MetricInfo, before: Judged, after: Judged): Move[] =>
  moveOf(metric.id, metric.name, wishOn(metric, before.plan), valuesOf([before, after], metric, person));

/** Positive when a person would call `after` better on a metric. */
export const gainFor = (person: string, metric: MetricInfo, before: Judged, after: Judged): number =>
  metricMove(person, metric, before, after)[0]?.gain ?? 0;

const isOwn = (person: string, { spots }: Breach): boolean =>
  spots.length > 0 && spots.every((spot) => spot.person === person);

/** The work itself counts even where no metric measures it: a night fewer is no gain if it comes with three days more. */
function workMoves(person: string, before: Judged, after: Judged): Move[] {
  const { kind, words, metrics } = before.plan;
  const isTotal = ({ id, people }: MetricInfo): boolean =>
    !!people?.includes(person) && sameValue({ ...definitionIn(before, id), better: undefined }, { id, kind: "count" });
  if (!plannerOf(kind).fewerIsBetter || metrics.some(isTotal)) return [];
  const counts = [before, after].map(({ entries }) => entries.filter((entry) => entry.person === person).length);
  return moveOf("!work", `${capital(words.choice.many)} in all`, -1, counts);
}

/** One request granted at the price of another may be no gain: only they know which mattered more. */
function tradedRequests(person: string, before: Judged, after: Judged): Move[] {
  const deniedOnlyIn = (one: Judged, other: Judged): number =>
    one.plan.requests.filter(
      (request) =>
        request.person === person &&
        one.report.denied.includes(request.id) &&
        !other.report.denied.includes(request.id),
    ).length;
  const traded = Math.min(deniedOnlyIn(before, after), deniedOnlyIn(after, before));
  return moveOf("!traded", "Requests denied in place of others", 0, [0, traded]);
}

/** What changes for one person, and what they would make of it. Someone who is not in both drafts is not compared. */
export function outcomeFor(person: string, before: Judged, after: Judged): Outcome {
  const both = [before, after];
  if (!both.every(({ plan }) => plan.grid.people.some(({ id }) => id === person)))
    return { moves: [], overall: "same" };
  const breaches = both.map(({ report }) => report.broken.filter((breach) => isOwn(person, breach)).length);
  const costs = both.map(({ report }) =>
    sumOf(report.missed.map((missed) => (isOwn(person, missed) ? missed.cost : 0))),
  );
  const moves = [
    ...moveOf("!breaches", "Breaches", -1, breaches),
    ...workMoves(person, before, after),
    ...metricsOf(both).flatMap((metric) => metricMove(person, metric, before, after)),
    ...tradedRequests(person, before, after),
    ...moveOf("!cost", "Cost of preferences not kept", -1, costs),
  ];
  const all = (sign: number): boolean => moves.every(({ gain }) => gain * sign > 0);
  return { moves, overall: !moves.length ? "same" : all(1) ? "better" : all(-1) ? "worse" : "mixed" };
}
