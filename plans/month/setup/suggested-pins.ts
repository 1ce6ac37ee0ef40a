import type { Plan } from "../../planner";
import type { Pin } from "../../problem";
import { standing } from "../../shared/standing";
import { counted, figure, listed } from "../../shared/words";
import { monthPlanner, openMonth } from "..";
import type { Month } from "../schema";
import type { Published } from "./history";

export interface SuggestedPin {
  pin: Pin;
  says: string;
  because: string;
}

const MONTHS_CONSIDERED = 3;

/**
 * Pins that the latest published months would have met, for each metric that has none of that sort yet: the bounds
 * that the chiefs pinned then, and the worst standing that they accepted.
 */
export function suggestedPins(plan: Plan<Month>, earlier: readonly Published[]): SuggestedPin[] {
  const recent = earlier
    .toSorted((a, b) => b.month.from.localeCompare(a.month.from))
    .slice(0, MONTHS_CONSIDERED)
    .map(({ month, entries }) => {
      const opened = openMonth(month);
      return { plan: opened, report: opened.check(entries) };
    });

  const reused = recent.flatMap(({ plan: then, report }) =>
    then.pins
      .filter(({ id, pin }) => !pin.disabled && !report.broken.some((breach) => breach.id === id))
      .filter(({ pin }) => !pin.who?.some((name) => then.grid.people.some(({ id }) => id === name)))
      .map(({ pin }) => ({ pin, because: `Pinned in ${then.problem.name || "an earlier month"}, as published.` })),
  );
  const accepted = plan.metrics.flatMap((metric) => {
    const standings = recent.flatMap(({ plan: then, report }) => {
      const same = then.metrics.find(({ id, better }) => id === metric.id && better === metric.better);
      return same ? standing(then, same, report.metrics[same.id]!) : [];
    });
    // Denials depend on what is asked for, and a total of zero or more bounds nothing.
    if (!standings.length || metric.id === "denied" || (metric.better === "high" && !Math.min(...standings))) return [];
    const bound = metric.better === "high" ? { min: Math.min(...standings) } : { max: Math.max(...standings) };
    const of = metric.better === "even" ? "spread" : "total";
    const months = standings.length === 1 ? "month" : counted(standings.length, "month");
    const because = `The last ${months} published had a ${of} of ${listed(standings.toReversed().map(figure))}.`;
    return { pin: { id: "", metric: metric.id, of, ...bound } satisfies Pin, because };
  });

  const sort = ({ metric, of, who, group }: Pin): string => JSON.stringify([metric, of, who ?? [], group]);
  const seen = new Set(plan.pins.map(({ pin }) => sort(pin)));
  const taken = new Set([...plan.rules, ...plan.pins, ...plan.requests].map(({ id }) => id));
  return [...reused, ...accepted].flatMap(({ pin: like, because }): SuggestedPin[] => {
    if (seen.has(sort(like))) return [];
    let id = `${like.metric}-${like.of}`;
    for (let count = 2; taken.has(id); count++) id = `${like.metric}-${like.of}-${count}`;
    const pin = { ...like, id };
    const read = monthPlanner.open({ ...plan.problem, pins: [pin] });
    const tried = read.ok ? read.value.pins[0] : undefined;
    if (!tried || (tried.metric.people && !tried.people.length)) return [];
    seen.add(sort(like));
    taken.add(id);
    return [{ pin, says: tried.says, because }];
  });
}
