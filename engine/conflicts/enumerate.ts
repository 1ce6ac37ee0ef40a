import type { Judge } from "../explain/judge";
import { Findings, type Found } from "./findings";
import { HittingSets } from "./hitting-sets";
import { Trades } from "./trades";

export interface Enumeration {
  /** At most this many sets are announced. */
  limit: number;
  /** From 0 up to 1. */
  random(): number;
  stopped(): boolean;
  onSet(found: Found): void;
}

/** The most steps of the orderly walk in one round, and the most nodes in one step. */
const LONGEST_WALK = 32;
const NODES = 200;
/** The most conflicts that the first dive lists, and each later one. */
const FIRST_CONFLICTS = 40;
const LATER_CONFLICTS = 8;
/** The round of the second dive. After that the gaps double. */
const SECOND_DIVE = 16;

/**
 * Lists the conflicts and options of a judge's demands, of which the empty set must be feasible. Returns whether
 * both lists are exhaustive.
 *
 * A minimal hitting set of the known conflicts is either an option or leaves a new conflict standing, so once all
 * of them are options, nothing is missing. That walk alone decides when the lists are complete. It changes one corner
 * of the plan at a time, so random dives reach the other corners early, and trades keep the options coming.
 */
export function enumerate(judge: Judge, { limit, random, stopped, onSet }: Enumeration): boolean {
  let count = 0;
  const over = (): boolean => count > limit || stopped();
  const findings = new Findings(
    { size: judge.size, test: (demands) => (over() ? { status: "unknown" } : judge.test(demands)) },
    (found) => void (++count <= limit && onSet(found)),
  );
  const walk = new HittingSets(findings.conflicts, judge.size);
  const dive = (conflicts: number): number[] | null => {
    const prices = Array.from({ length: judge.size }, random);
    const option = findings.dive({ price: (member) => prices[member]!, conflicts });
    if (option) findings.addOption(option);
    return option;
  };
  const first = dive(FIRST_CONFLICTS);
  if (!first) return false;
  const trades = new Trades(findings, first, random);

  for (let round = 1, steps = 1, nextDive = SECOND_DIVE; !over(); round++) {
    const known = findings.conflicts.length;
    for (let step = 0; step < steps && count <= limit; step++) {
      const denied = walk.current(NODES);
      if (denied === "done") return true;
      if (denied === "busy") break;
      const outcome = findings.tryDenying(denied);
      if (outcome === "unknown") return false;
      if (outcome !== "feasible") continue;
      // A set that is met again costs nothing, and does not count as a step.
      if (!findings.addOption(denied) && !stopped()) step--;
      walk.accept();
    }
    steps = findings.conflicts.length > known ? 2 : Math.min(2 * steps, LONGEST_WALK);
    if (!trades.explore()) return false;
    if (round < nextDive) continue;
    nextDive *= 2;
    if (!dive(LATER_CONFLICTS)) return false;
  }
  return false;
}
