import type { Path } from "../shared/faults";
import { sumOf } from "../shared/lists";
import type { MetricPart } from "../shared/parts";
import { withoutPlace } from "../shared/places";
import type { Stints } from "./decisions";
import { isHard, type ResolvedRule } from "./rules";
import { scopeOf } from "./rules/scope";
import { blocksOn, type Schedule } from "./schedule";
import type { YearMetric } from "./schema";
import type { Year } from "./year";

export function resolveMetric(
  metric: YearMetric,
  year: Year,
  rules: readonly ResolvedRule[],
  path: Path,
): MetricPart<Schedule, Stints> {
  const { people, blocks, services } = scopeOf(year, metric, path);
  let unplaced: ((person: number) => number[])[] | undefined;
  return {
    id: metric.id,
    name: metric.name || metric.id,
    better: metric.better,
    people,
    measure(schedule, person) {
      const on = blocksOn(schedule, person, blocks, services);
      return { value: on.length, spots: on.map((block) => year.spot(person, block)) };
    },
    sum: ({ tally }, person) => tally([person], blocks, services),
    share(person) {
      const allowed = allowedFor(rules, person);
      unplaced ??= blocks.map((block) =>
        withoutPlace(rules.filter(isHard).flatMap(({ part }) => part.effects.places?.(block) ?? [])),
      );
      const open = sumOf(
        blocks.map((block, at) => {
          const full = unplaced![at]!(person);
          return services.filter((service) => allowed(block, service) && !full.includes(service)).length;
        }),
      );
      return open / Math.max(1, blocks.length * services.length);
    },
  };
}

/** Whether the hard rules leave a person a service in a block. */
export function allowedFor(
  rules: readonly ResolvedRule[],
  person: number,
): (block: number, service: number) => boolean {
  const own = rules.filter((rule) => rule.part.effects.allows && isHard(rule) && rule.scope.people.includes(person));
  return (block, service) => own.every(({ part }) => part.effects.allows?.(person, block, service));
}
