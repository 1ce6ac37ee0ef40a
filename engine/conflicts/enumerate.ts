import type { Judge } from "../explain/judge";
import { Findings, type Found } from "./findings";
import { HittingSets } from "./hitting-sets";

export interface Enumeration {
  /** At most this many sets are announced. */
  limit: number;
  /** From 0 up to 1. */
  random(): number;
  stopped(): boolean;
  onSet(found: Found): void;
}

/** The most steps of the orderly walk between two dives. */
const LONGEST_WALK = 32;

/**
 * Lists the conflicts and options of a judge's demands, of which the empty set must be feasible. Returns whether
 * both lists are exhaustive.
 *
 * A minimal hitting set of the known conflicts is either an option or leaves a new conflict standing, so once all
 * of them are options, nothing is missing. That walk changes one corner of the plan at a time. Random dives between
 * its steps reach the other corners early, and grow rarer while they find no conflict.
 */
export function enumerate(judge: Judge, { limit, random, stopped, onSet }: Enumeration): boolean {
  let count = 0;
  const over = (): boolean => count > limit || stopped();
  const findings = new Findings(
    { size: judge.size, test: (demands) => (over() ? { status: "unknown" } : judge.test(demands)) },
    (found) => void (++count <= limit && onSet(found)),
  );
  const walk = new HittingSets(findings.conflicts, judge.size);

  for (let steps = 1; !over();) {
    const known = findings.conflicts.length;
    const prices = Array.from({ length: judge.size }, random);
    const option = findings.dive((member) => prices[member]!);
    if (!option) return false;
    findings.addOption(option);
    steps = findings.conflicts.length > known ? 1 : Math.min(2 * steps, LONGEST_WALK);

    for (let step = 0; step < steps && count <= limit; step++) {
      const denied = walk.current(stopped);
      if (typeof denied === "string") return denied === "done";
      const outcome = findings.tryDenying(denied);
      if (outcome === "unknown") return false;
      if (outcome !== "feasible") continue;
      findings.addOption(denied);
      walk.accept();
    }
  }
  return false;
}
