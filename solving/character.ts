import { entryKey } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { sumOf } from "@/plans/shared/lists";
import { advantage, standing } from "@/plans/shared/standing";
import type { Alternative, Schedule } from "./types";

/** A draft, and the metric that it was made to favour. */
export interface Candidate extends Schedule {
  favours: string;
}

const MOST_NAMED = 3;
/** Differing in every assignment counts as much as this part of the full range of one metric. */
const WEIGHT_OF_ASSIGNMENTS = 0.2;

/** The `count` candidates least like each other and like `current`, each with what sets it apart from the rest. */
export function contrast(plan: Plan, candidates: Candidate[], count: number, current?: Schedule): Alternative[] {
  const given = current ? [current] : [];
  const merit = meritAmong(plan, [...given, ...candidates]);
  const apart = (a: Schedule, b: Schedule): number =>
    sumOf(merit(a).map((own, metric) => Math.abs(own - merit(b)[metric]!))) + WEIGHT_OF_ASSIGNMENTS * unshared(a, b);
  const beats = (a: Schedule, b: Schedule): boolean =>
    merit(a).every((own, metric) => own >= merit(b)[metric]!) && sumOf(merit(a)) > sumOf(merit(b));

  const chosen: Candidate[] = [];
  for (let left = candidates; chosen.length < count && left.length > 0;) {
    const others = [...given, ...chosen];
    // A draft that is merely worse than another has no character, however far from it.
    const appeal = (one: Schedule): number =>
      [...given, ...candidates].some((other) => beats(other, one))
        ? sumOf(merit(one)) - plan.metrics.length
        : Math.min(sumOf(merit(one)), ...others.map((other) => apart(one, other)));
    const next = left.reduce((best, one) => (appeal(one) > appeal(best) ? one : best));
    chosen.push(next);
    left = left.filter((one) => unshared(one, next) > 0);
  }

  const shown = [...given, ...chosen];
  const shownMerit = meritAmong(plan, shown);
  return chosen.map(({ favours, entries, report }, index) => {
    const own = shownMerit(chosen[index]!);
    const lead = (metric: number): number => sumOf(shown.map((other) => own[metric]! - shownMerit(other)[metric]!));
    const named = (test: (metric: number) => boolean): string[] =>
      plan.metrics
        .map(({ id }, metric) => ({ id, metric }))
        .filter(({ metric }) => test(metric))
        .sort((a, b) => Math.abs(lead(b.metric)) - Math.abs(lead(a.metric)))
        .slice(0, MOST_NAMED)
        .map(({ id }) => id);
    const leading = named((metric) => own[metric] === 1 && lead(metric) > 0);
    // One that leads in nothing is known by what it does least badly, and by what it favoured if that is among them.
    const strong = (metric: number): boolean => own[metric] === Math.max(...own);
    const favoured = named((metric) => strong(metric) && plan.metrics[metric]!.id === favours);
    const allTie = shown.length > 1 && shown.every((other) => shownMerit(other).every((merit) => merit === 1));
    const bestAt = allTie ? [] : [leading, favoured, named(strong).slice(0, 1)].find((ids) => ids.length > 0)!;
    return { entries, report, bestAt, givesUp: named((metric) => !strong(metric)) };
  });
}

/** For each metric, from 0 for the worst of these schedules to 1 for the best. */
function meritAmong(plan: Plan, schedules: Schedule[]): (schedule: Schedule) => number[] {
  const byMetric = plan.metrics.map((metric) => {
    const gains = schedules.map(({ report }) =>
      advantage(metric, standing(plan, metric, report.metrics[metric.id]!), 0),
    );
    const [worst, best] = [Math.min(...gains), Math.max(...gains)];
    return gains.map((gain) => (best === worst ? 1 : (gain - worst) / (best - worst)));
  });
  return (schedule) => byMetric.map((merits) => merits[schedules.indexOf(schedule)]!);
}

/** The part of two schedules' assignments that only one of them has. */
function unshared(a: Schedule, b: Schedule): number {
  const keys = new Set(a.entries.map(entryKey));
  const shared = b.entries.filter((entry) => keys.has(entryKey(entry))).length;
  const all = a.entries.length + b.entries.length;
  return all && 1 - (2 * shared) / all;
}
