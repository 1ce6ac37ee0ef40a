import type { Spot } from "../../grid";
import type { Plan } from "../../planner";
import { dayNumber, HOUR } from "../../shared/dates";
import { Faults } from "../../shared/faults";
import { groupBy, sumOf } from "../../shared/lists";
import { span, type Slot } from "../calendar";
import { contextOf, type Context } from "../context";
import { staffingOf } from "../grid";
import { keepsOut } from "../requests";
import type { Resident } from "../residents";
import type { Month } from "../schema";
import { closedPicks, closersIn, shortRows } from "./reach";
import { warningsOf } from "./warnings";

export interface DateSupply {
  date: string;
  /** Shifts that must be staffed, less those that history staffs. */
  demand: number;
  /** Residents on rotation for whom the rules leave some shift open. */
  supply: number;
  /** Those of them who have not asked for the time off. */
  willing: number;
  /** The most shifts that they could work between them. */
  capacity: number;
}

export interface Warning {
  says: string;
  /** True where no schedule can exist until it is put right. */
  certain: boolean;
  /** The rules and pins behind it. */
  ids: string[];
  spots: Spot[];
}

export interface Supply {
  dates: DateSupply[];
  warnings: Warning[];
}

/** What the warnings are worked out from. */
export interface Outlook {
  plan: Plan<Month>;
  context: Context;
  dates: DateSupply[];
  /** The slots that no rule closes to a resident outright. */
  open(resident: Resident): Slot[];
  staffing: ReturnType<typeof staffingOf>;
  short: ReturnType<typeof shortRows>;
  closers: ReturnType<typeof closersIn>;
  /** What keeps residents who are on rotation from working at all on a date. */
  blocking(date: string): string[];
}

/** Demand against supply for each date, and what plainly cannot work. It counts, and does not search. */
export function supplyOf(plan: Plan<Month>): Supply {
  const month = plan.problem;
  const context = contextOf(month, new Faults());
  const { calendar, residents } = context;
  const { model } = plan.compile();
  const closed = closedPicks(model);
  const open = residents.map((): Slot[] => []);
  model.picks.forEach(({ person, period, choice }, pick) => {
    if (!closed[pick]) open[person]!.push(calendar.slot(calendar.first + period, choice));
  });

  const staffing = staffingOf(context);
  const demand = demandOf(context, staffing);
  const rest = context.effects().reduce((most, { rest = 0 }) => Math.max(most, rest), 0) * HOUR;
  const asked = groupBy(
    month.requests?.filter(({ status = "open" }) => status === "open") ?? [],
    ({ person }) => person,
  );
  const days = residents.map((resident) => ({
    open: groupBy(open[resident.index]!, ({ day }) => day),
    asked: (asked.get(resident.id) ?? []).map((request) => keepsOut(request, context)),
  }));
  const dates = span(calendar.first, calendar.last).map((day): DateSupply => {
    const able = days.flatMap(({ open, asked }) => (open.has(day) ? { slots: open.get(day)!, asked } : []));
    return {
      date: calendar.date(day),
      demand: demand(day),
      supply: able.length,
      willing: able.filter(({ slots, asked }) => slots.some((slot) => !asked.some((inTheWay) => inTheWay(slot))))
        .length,
      capacity: sumOf(able.map(({ slots }) => mostInADay(slots, rest))),
    };
  });
  const short = shortRows(model, closed);
  const closers = closersIn(model);
  const blocking = (date: string): string[] => {
    const day = dayNumber(date);
    const picks = model.picks.flatMap(({ person, period }, pick) =>
      calendar.first + period === day && !days[person]!.open.has(day) ? pick : [],
    );
    return closers(picks);
  };
  const outlook: Outlook = {
    plan,
    context,
    dates,
    staffing,
    short,
    closers,
    blocking,
    open: ({ index }) => open[index]!,
  };
  return { dates, warnings: warningsOf(outlook) };
}

/** Each shift's own minimum, and then what pools that share no shift ask for beyond those. */
function demandOf(context: Context, staffing: Outlook["staffing"]): (day: number) => number {
  const lacking = (slot: Slot): number =>
    Math.max(0, (staffing.get(slot)?.min ?? 0) - (context.settled.get(slot)?.length ?? 0));
  const posts = context.effects().flatMap((effects) => effects.staffing?.() ?? []);
  const pools = groupBy(
    posts.filter(({ choices }) => choices.length > 1),
    ({ choices }) => choices[0]!.day,
  );
  return (day) => {
    let demand = sumOf(context.calendar.on(day).map(lacking));
    const used = new Set<Slot>();
    for (const { people, choices: slots, min = 0 } of pools.get(day) ?? []) {
      const settled = slots.flatMap((slot) => context.settled.get(slot) ?? []).filter((each) => people.has(each));
      const more = min - settled.length - sumOf(slots.map(lacking));
      if (more <= 0 || slots.some((slot) => used.has(slot))) continue;
      demand += more;
      for (const slot of slots) used.add(slot);
    }
    return demand;
  };
}

/** Standby can be held beside ordinary shifts, and the common rest does not see it. */
function mostInADay(slots: readonly Slot[], rest: number): number {
  const [standby, ordinary] = [slots.filter((slot) => slot.standby), slots.filter((slot) => !slot.standby)];
  return mostApart(ordinary, rest) + mostApart(standby, 0);
}

function mostApart(slots: readonly Slot[], rest: number): number {
  let [count, free] = [0, -Infinity];
  for (const slot of slots.toSorted((a, b) => a.end - b.end)) {
    if (slot.start >= free) [count, free] = [count + 1, slot.end + rest];
  }
  return count;
}
