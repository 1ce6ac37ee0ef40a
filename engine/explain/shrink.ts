import type { Judge } from "./judge";

export interface Shrunk {
  /** They cannot all hold. */
  demands: number[];
  /** Whether it was proved that they can once any one is dropped. */
  minimal: boolean;
}

/** A longer list is first thinned by halves. */
const LONG = 32;

/** Drops demands from an infeasible set while it stays infeasible. Those listed first are the first to go. */
export function shrink(judge: Judge, infeasible: readonly number[]): Shrunk {
  let demands = infeasible.length > LONG ? shrinkByHalves(judge, infeasible) : [...infeasible];
  const undecided = new Set<number>();
  for (const candidate of infeasible) {
    if (!demands.includes(candidate)) continue;
    const verdict = judge.test(demands.filter((demand) => demand !== candidate));
    if (verdict.status === "unknown") undecided.add(candidate);
    else if (verdict.status === "infeasible") {
      const core = new Set(verdict.core);
      demands = demands.filter((demand) => core.has(demand));
    }
  }
  return { demands, minimal: !demands.some((demand) => undecided.has(demand)) };
}

/**
 * The same for a long list of which few matter: drops it in halves, then quarters and so on. A part that the
 * judge cannot decide on is kept, so the result is always infeasible.
 */
export function shrinkByHalves(judge: Judge, infeasible: readonly number[]): number[] {
  let kept = new Set(infeasible);
  const tryDropping = (candidates: readonly number[]): void => {
    const part = new Set(candidates.filter((demand) => kept.has(demand)));
    if (!part.size) return;
    const verdict = judge.test([...kept].filter((demand) => !part.has(demand)));
    if (verdict.status === "infeasible") kept = new Set(verdict.core);
    else if (part.size > 1) {
      const half = part.size >> 1;
      tryDropping([...part].slice(0, half));
      tryDropping([...part].slice(half));
    }
  };
  tryDropping(infeasible);
  return infeasible.filter((demand) => kept.has(demand));
}

/**
 * An infeasible set, built up from `seeds` by adding a demand that the last schedule missed. Its questions are small,
 * where shrinking must first prove much of a large set. Null if the judge could not decide one of them.
 */
export function grow(judge: Judge, seeds: readonly number[]): number[] | null {
  for (const demands = [...seeds]; ;) {
    const verdict = judge.test(demands);
    if (verdict.status !== "feasible") return verdict.status === "infeasible" ? verdict.core : null;
    if (!verdict.missed.length) throw new Error("A model that was proved impossible has a schedule");
    demands.push(Math.min(...verdict.missed));
  }
}
