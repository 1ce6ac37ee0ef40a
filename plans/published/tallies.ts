import type { Better } from "../problem";
import type { Schedule } from "./schedule";

export interface OwnTally {
  id: string;
  name: string;
  better: Better;
  mine: number;
  low: number;
  high: number;
  /** How many people the range covers, this one included. */
  among: number;
}

/** A person's figures beside the range of those with as many working dates. No colleague's own figure is in it. */
export function ownTallies(schedule: Schedule, person: string): OwnTally[] {
  const group = schedule.people.find(({ id }) => id === person)?.group;
  const peers = schedule.people.filter((other) => other.group === group);
  return schedule.tallies.flatMap(({ each, ...metric }) => {
    const mine = each[person];
    if (mine === undefined) return [];
    const values = peers.flatMap(({ id }) => each[id] ?? []);
    return [{ ...metric, mine, low: Math.min(...values), high: Math.max(...values), among: values.length }];
  });
}
