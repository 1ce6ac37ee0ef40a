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

/** The most nodes in one step of the walk. */
const NODES = 200;
/** The most conflicts that the first dive lists, and each later one. */
const FIRST_CONFLICTS = 40;
const LATER_CONFLICTS = 8;
/** The round of the second dive. After that the gaps double. */
const SECOND_DIVE = 16;
/** The most of the judge's work that one round gives to diving and trading: about half a second. */
const TURN = 15_000;

/**
 * Lists the conflicts and options of a judge's demands, of which the empty set must be feasible. Returns whether
 * both lists are exhaustive.
 *
 * A minimal hitting set of the known conflicts is either an option or leaves a new conflict standing, so once all
 * of them are options, nothing is missing. That walk alone decides when the lists are complete. It changes one corner
 * of the plan at a time, so random dives reach the other corners early, and trades keep the options coming. They
 * share the work equally with the walk, because on some plans options are dear and on others conflicts are.
 */
export function enumerate(judge: Judge, { limit, random, stopped, onSet }: Enumeration): boolean {
  let count = 0;
  let gaveUp = false;
  let questions = 0;
  let turnEnds = Infinity;
  const over = (): boolean => gaveUp || count > limit || stopped();
  const work = (): number => questions + (judge.work ?? 0);
  const test: Judge["test"] = (demands) => {
    if (over() || work() > turnEnds) return { status: "unknown" };
    questions++;
    const verdict = judge.test(demands);
    gaveUp = verdict.status === "unknown";
    return verdict;
  };
  const findings = new Findings({ size: judge.size, test }, (found) => void (++count <= limit && onSet(found)));
  const walk = new HittingSets(findings.conflicts, judge.size);

  /** Returns whether the walk is at its end. */
  function walkUntil(worked: number): boolean {
    do {
      const denied = walk.current(NODES);
      if (typeof denied === "string") return denied === "done";
      if (findings.tryDenying(denied) !== "feasible") continue;
      findings.addOption(denied);
      walk.accept();
    } while (work() <= worked && !over());
    return false;
  }

  // A dive that its turn cuts short is made again at the same prices, and catches up from what is known.
  const drawPrices = (): number[] => Array.from({ length: judge.size }, random);
  let prices = drawPrices();
  let trades: Trades | undefined;
  for (let round = 0, nextDive = 0; !over(); round++) {
    const began = work();
    turnEnds = began + TURN;
    if (round < nextDive) trades?.explore();
    else {
      const conflicts = round ? (trades ? LATER_CONFLICTS : 0) : FIRST_CONFLICTS;
      const option = findings.dive({ price: (member) => prices[member]!, conflicts });
      if (option) {
        findings.addOption(option);
        trades ??= new Trades(findings, option, random);
        [prices, nextDive] = [drawPrices(), Math.max(SECOND_DIVE, 2 * round)];
      }
    }
    turnEnds = Infinity;
    if (!over() && walkUntil(2 * work() - began)) return true;
  }
  return false;
}
