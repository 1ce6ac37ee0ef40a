import type { Better } from "../problem";
import type { Schedule } from "./schedule";

export interface OwnTally {
  id: string;
  name: string;
  better: Better;
  mine: number;
  low: number;
  high: number;
  /** How many people the range covers, this one included. It is 1 where the group is too small to show. */
  among: number;
}

/** A range of two gives the other's figure. Denials take more to hide, since no published schedule shows them. */
const fewestToCompare = (metric: string): number => (metric === "denied" ? 5 : 3);

/** A person's figures beside the range of those with as many working dates and the same share. No colleague's own figure is in it. */
export function ownTallies(schedule: Schedule, person: string): OwnTally[] {
  const { group, share = 1 } = schedule.people.find(({ id }) => id === person) ?? {};
  const peers = schedule.people.filter((other) => other.group === group && (other.share ?? 1) === share);
  return schedule.tallies.flatMap(({ each, ...metric }) => {
    const mine = each[person];
    if (mine === undefined) return [];
    const all = peers.flatMap(({ id }) => each[id] ?? []);
    const values = all.length < fewestToCompare(metric.id) ? [mine] : all;
    return [{ ...metric, mine, low: Math.min(...values), high: Math.max(...values), among: values.length }];
  });
}
