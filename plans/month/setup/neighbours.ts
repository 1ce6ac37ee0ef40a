import { entryKey, type Entry, type Spot } from "../../grid";
import type { Breach } from "../../planner";
import { addDays } from "../../shared/dates";
import { openMonth } from "..";
import type { Month } from "../schema";
import { findPerson, reachOf, withHistory, type Published } from "./history";

export interface Neighbours {
  earlier: readonly Published[];
  later: readonly Published[];
}

export interface BreachAcross extends Breach {
  /** Which of `later` would be broken, if not the month itself. The id is then of that month's rule. */
  later?: number;
}

type Checker = (entries: readonly Entry[]) => BreachAcross[];

/**
 * A checker for a month that sits between others. The month is judged with the earlier ones as its history, and each
 * later one, by its own rules, with the given entries as part of its history. Spots use this month's ids for people.
 */
export function checkerAcross(month: Month, neighbours: Neighbours): Checker {
  const plan = openMonth(withHistory(month, neighbours.earlier));
  const later = neighbours.later.map((_, at) => laterChecker(month, neighbours, at));
  return (entries) => [...plan.check(entries).broken, ...later.flatMap((check) => check(entries))];
}

function laterChecker(month: Month, { earlier, later }: Neighbours, at: number): Checker {
  const next = later[at]!;
  const between = later.filter((other) => other.month.from < next.month.from);
  const since = addDays(next.month.from, -reachOf(next.month));
  // Most changes lie beyond the later month's reach, and get the answer already found.
  const answers = new Map<string, BreachAcross[]>();

  const judge: Checker = (entries) => {
    const following = withHistory(next.month, [...earlier, { month, entries }, ...between]);
    const inOurIds = (spot: Spot): Spot => {
      const theirs = following.people?.find(({ id }) => id === spot.person);
      return { ...spot, person: theirs && findPerson(month.people ?? [], theirs)?.id };
    };
    const { broken } = openMonth(following).check(next.entries);
    return broken.map((breach) => ({ ...breach, spots: breach.spots.map(inOurIds), later: at }));
  };
  return (entries) => {
    const within = entries.filter(({ period }) => period >= since);
    const key = within.map(entryKey).sort().join();
    if (!answers.has(key)) answers.set(key, judge(entries));
    return answers.get(key)!;
  };
}
