import type { Entry } from "../grid";
import { isMonth } from "../month";
import { checkerAcross } from "../month/setup/neighbours";
import type { Breach, Plan } from "../planner";
import { precedes, spanOf, type Dates } from "../published/times";
import { longDate } from "../shared/dates";
import { byId, groupBy } from "../shared/lists";
import { withoutPins, type Check } from "./judge";

/** A plan with its entries. `roster` says who its people are. */
export interface Placed {
  plan: Plan;
  entries: readonly Entry[];
  roster: Record<string, string>;
}

const datesOf = ({ grid }: Plan): Dates => ({ from: grid.periods[0]!.from, to: grid.periods.at(-1)!.to });

/** Checks a month against the other published months near it. Pins are left out: each is about its own month. */
export function checksAcross(own: Omit<Placed, "entries">, others: readonly Placed[]): Check[] {
  const plan = withoutPins(own.plan);
  if (!isMonth(plan)) return [];
  const months = others.flatMap((other) => {
    const theirs = withoutPins(other.plan);
    return isMonth(theirs) ? [{ ...other, month: theirs.problem }] : [];
  });
  const earlier = months.filter((other) => precedes(datesOf(other.plan), datesOf(plan)));
  const later = months.filter((other) => precedes(datesOf(plan), datesOf(other.plan)));
  const beside = months.filter((other) => !earlier.includes(other) && !later.includes(other));
  const apart = beside.map((other) => doubleBooking(own, other));
  if (!earlier.length && !later.length) return apart;

  const check = checkerAcross(plan.problem, { earlier, later });
  const eitherSide: Check = (entries) =>
    check(entries).map(({ later: index, id, says, spots }) => {
      if (index === undefined) return { id, says, spots };
      // Its id must not pass for that of a rule here, which might be less private.
      return { id: `next\n${id}`, says: `In ${later[index]!.month.name ?? "the next month"}: ${says}`, spots };
    });
  return [...apart, eitherSide];
}

function doubleBooking({ plan, roster }: Omit<Placed, "entries">, other: Placed): Check {
  const theirs = groupBy(other.entries, ({ person }) => other.roster[person]);
  const [people, choices] = [byId(plan.grid.people), byId(plan.grid.choices)];
  const clashes = (entry: Entry): boolean =>
    theirs.get(roster[entry.person])?.some((elsewhere) => {
      const [here, there] = [spanOf(plan.when(entry), "UTC"), spanOf(other.plan.when(elsewhere), "UTC")];
      return here.start < there.end && there.start < here.end;
    }) ?? false;
  return (entries) =>
    entries.filter(clashes).map((entry): Breach => {
      const shift = `${choices.get(entry.choice)!.name} on ${longDate(entry.period)}`;
      const says = `${people.get(entry.person)!.name} would work ${shift} during a shift in ${other.plan.problem.name ?? "another month"}`;
      return { id: "built-in", says, spots: [entry] };
    });
}
