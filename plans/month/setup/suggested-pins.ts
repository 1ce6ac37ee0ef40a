import type { MetricInfo, Plan, Report } from "../../planner";
import type { Pin } from "../../problem";
import { Faults } from "../../shared/faults";
import { standing } from "../../shared/standing";
import { counted, figure, listed } from "../../shared/words";
import { monthPlanner, openMonth } from "..";
import type { Slot } from "../calendar";
import { contextOf } from "../context";
import type { Month } from "../schema";
import type { Published } from "./history";

export interface SuggestedPin {
  pin: Pin;
  says: string;
  because: string;
}

interface Judged {
  plan: Plan<Month>;
  report: Report;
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
  const accepted = plan.metrics.flatMap((metric) => acceptedPin(plan, metric, recent) ?? []);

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

function acceptedPin(plan: Plan<Month>, metric: MetricInfo, recent: Judged[]): Omit<SuggestedPin, "says"> | undefined {
  const { id, better } = metric;
  const past = recent.flatMap(({ plan: then, report }) => {
    const same = then.metrics.find((other) => other.id === id && other.better === better);
    const tally = report.metrics[id];
    // An even share of nothing, such as holidays in a month without one, says nothing.
    return same && tally && (better === "low" || tally.total) ? { then, value: standing(then, same, tally) } : [];
  });
  // Denials depend on what is asked for.
  if (!past.length || id === "denied") return undefined;
  const values = past.map(({ value }) => value);
  const of = better === "even" ? "imbalance" : "total";
  const months = past.length === 1 ? "month" : counted(past.length, "month");
  const because = `The last ${months} published had ${better === "even" ? "an" : "a"} ${of} of ${listed(values.toReversed().map(figure))}.`;
  if (better !== "high") return { pin: { id, metric: id, of, max: Math.max(...values) }, because };

  const room = placesFor(plan, id);
  const min = Math.floor(
    Math.min(...past.map(({ then, value }) => value * Math.min(1, room / (placesFor(then, id) || 1)))),
  );
  const fewer = min < Math.floor(Math.min(...values)) ? " This month has fewer such shifts." : "";
  return min > 0 ? { pin: { id, metric: id, of, min }, because: because + fewer } : undefined;
}

/** How many of a month's shifts a metric could count. */
function placesFor({ problem }: Plan<Month>, id: string): number {
  const metric = problem.metrics?.find((each) => each.id === id);
  const context = contextOf(problem, new Faults());
  const shifts = context.which(metric && "shifts" in metric ? metric.shifts : undefined);
  const days = context.days(metric && "days" in metric ? metric.days : undefined);
  const counts = ({ day, shift }: Slot): boolean =>
    shifts.has(shift) && context.residents.some((resident) => days(resident)(day));
  return context.calendar.slots.filter(counts).length;
}
