import { shortDate } from "../../shared/dates";
import { groupBy, sumOf } from "../../shared/lists";
import { counted, figure, listed } from "../../shared/words";
import type { Slot } from "../calendar";
import { isCountMetric } from "../metric-kinds/count";
import { metricKindOf } from "../metrics";
import type { Resident } from "../residents";
import type { Total } from "../rules/rule";
import { tallyNoun } from "../tally";
import type { Outlook, Warning } from "./supply";
import { becauseOf, onDates, unreachable } from "./unreachable";

export function warningsOf(outlook: Outlook): Warning[] {
  const { context } = outlook;
  const hint = (says: string): Warning[] => [{ says, certain: false, ids: [], spots: [] }];
  if (!context.shifts.length) return hint("There are no shifts yet.");
  if (!context.residents.length) return hint("There are no residents yet.");
  const idle = outlook.dates.every(({ demand }) => !demand);
  return [
    ...unreachable(outlook),
    ...crossedStaffing(outlook),
    ...shortDates(outlook),
    ...totals(outlook),
    ...doubtfulRules(outlook),
    ...doubtfulMetrics(outlook),
    ...(idle ? hint("No rule asks for any shift to be staffed, so a draft may leave them all open.") : []),
  ];
}

function crossedStaffing({ context, staffing }: Outlook): Warning[] {
  const crossed = [...staffing].filter(
    ([slot, { min = 0, max = Infinity }]) => min > Math.max(max, context.settled.get(slot)?.length ?? 0),
  );
  return [...groupBy(crossed, ([slot]) => slot.shift)].map(([shift, slots]) => {
    const { min = 0, max = 0 } = slots[0]![1];
    const dates = onDates(slots.map(([slot]) => context.calendar.date(slot.day)));
    return {
      says: `On ${dates}, one rule wants ${counted(min, "resident")} on ${context.shiftName(shift)} and another allows ${figure(max)}.`,
      certain: true,
      ids: [],
      spots: slots.map(([slot]) => context.spot(undefined, slot.day, shift)),
    };
  });
}

function shortDates({ plan, dates, blocking }: Outlook): Warning[] {
  const warning = (
    found: Outlook["dates"],
    certain: boolean,
    why: (first: Outlook["dates"][number]) => string,
  ): Warning[] => {
    const [first, ...others] = found;
    if (!first) return [];
    const more = others.length ? ` The same goes for ${onDates(others.map(({ date }) => date))}.` : "";
    const says = `On ${shortDate(first.date)}, ${counted(first.demand, "shift")} must be staffed and ${why(first)}.${more}`;
    return [{ says, certain, ids: [], spots: found.map(({ date }) => ({ period: date })) }];
  };
  const hopeless = dates.filter(({ demand, capacity }) => demand > capacity);
  const crowded = dates.filter(({ demand, capacity, willing }) => demand <= capacity && demand > willing);
  return [
    ...warning(
      hopeless,
      true,
      ({ date, supply }) =>
        `${supply ? counted(supply, "resident") : "nobody"} can work${becauseOf(plan, blocking(date))}`,
    ),
    ...warning(crowded, false, ({ willing }) => `granting every request would leave ${counted(willing, "resident")}`),
  ];
}

interface Load extends Omit<Total, "named"> {
  id: string;
  resident: Resident;
}

/** The hard bounds on each person's number of shifts over the whole month, from rules and from pins. */
function loadsOf({ plan, context }: Outlook): Load[] {
  const fromRules = context.rules().flatMap(({ rule: { id, disabled, weight }, part: { effects } }): Load[] =>
    disabled || weight || !effects.total
      ? []
      : context.residents.flatMap((resident) => {
          const total = effects.total?.(resident);
          return total ? { ...total, id, resident } : [];
        }),
  );
  const fromPins = plan.pins.flatMap(({ id, pin, people }): Load[] => {
    const metric = plan.problem.metrics?.find((each) => each.id === pin.metric);
    if (pin.disabled || pin.of !== "each" || !isCountMetric(metric)) return [];
    if ((metric.unit ?? "shifts") !== "shifts" || metric.days?.length || metric.points?.length || metric.duties)
      return [];
    const [shifts, what] = [context.which(metric.shifts, undefined, metric.longerThan), tallyNoun(context, metric)];
    const pinned = context.residents.filter((resident) => people.includes(resident.id));
    return pinned.map((resident) => ({ id, resident, shifts, what, min: pin.min, max: pin.max }));
  });
  return [...fromRules, ...fromPins];
}

/** The month's shifts of one kind, against what its residents may or must work of them. */
function totals(outlook: Outlook): Warning[] {
  const { context, staffing, plan } = outlook;
  return [...groupBy(loadsOf(outlook), (load) => [...load.shifts].join()).values()].flatMap((loads): Warning[] => {
    const { shifts, what } = loads[0]!;
    const byResident = groupBy(loads, ({ resident }) => resident);
    const slots = context.calendar.slots.filter(({ shift }) => shifts.has(shift));
    const left = (slot: Slot, bound: number): number => Math.max(0, bound - (context.settled.get(slot)?.length ?? 0));
    const needed = sumOf(slots.map((slot) => left(slot, staffing.get(slot)?.min ?? 0)));
    const places = sumOf(slots.map((slot) => staffing.get(slot)?.max ?? Infinity));
    const own = (resident: Resident): Load[] => byResident.get(resident) ?? [];
    const most = (resident: Resident): number =>
      Math.min(
        outlook.open(resident).filter(({ shift }) => shifts.has(shift)).length,
        ...own(resident).map(({ max }) => max ?? Infinity),
      );
    const least = (resident: Resident): number => Math.max(0, ...own(resident).map(({ min }) => min ?? 0));
    const [allowed, required] = [sumOf(context.residents.map(most)), sumOf(context.residents.map(least))];

    const warning = (bound: "min" | "max", says: (limits: string) => string): Warning[] => {
      const ids = [...new Set(loads.filter((load) => load[bound] !== undefined).map(({ id }) => id))];
      const limits = listed(
        ids.map((id) => `“${plan.says(id)}”`),
        "and",
        3,
      );
      return ids.length ? [{ says: says(limits), certain: true, ids, spots: [] }] : [];
    };
    if (needed > allowed) {
      return warning(
        "max",
        (limits) =>
          `${counted(needed, what)} must be staffed, and under ${limits} residents can work ${figure(allowed)}.`,
      );
    }
    if (required <= places || !shifts.size) return [];
    return warning(
      "min",
      (limits) =>
        `Under ${limits} residents must work ${counted(required, what)}, and there is room for ${figure(places)}.`,
    );
  });
}

function doubtfulRules({ plan, context }: Outlook): Warning[] {
  return context.rules().flatMap(({ rule: { id, disabled }, part }) => {
    const doubts = disabled ? [] : (part.effects.warnings?.() ?? []);
    return doubts.map((doubt) => ({ says: `“${plan.says(id)}” ${doubt}`, certain: false, ids: [id], spots: [] }));
  });
}

function doubtfulMetrics({ context: { month } }: Outlook): Warning[] {
  return (month.metrics ?? []).flatMap((metric) => {
    const doubts = metricKindOf(metric).warnings?.(metric, month) ?? [];
    return doubts.map((doubt) => ({
      says: `“${metric.name || metric.id}” ${doubt}`,
      certain: false,
      ids: [],
      spots: [],
    }));
  });
}
