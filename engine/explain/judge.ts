/** A judge says whether a set of demands (requests, rules, single rows) can hold together. Demands are indexes. */

export type Verdict =
  /** A schedule meets them all. `missed` lists every demand, asked about or not, that it does not meet. */
  | { status: "feasible"; missed: number[] }
  /** Proved. `core` is a part of the set that cannot hold either. */
  | { status: "infeasible"; core: number[] }
  | { status: "unknown" };

export interface Judge {
  size: number;
  test(demands: readonly number[]): Verdict;
}

/** Every demand of `judge` but those in `left`. */
export function allBut(judge: Pick<Judge, "size">, left: Iterable<number> = []): number[] {
  const out = new Set(left);
  const rest: number[] = [];
  for (let demand = 0; demand < judge.size; demand++) if (!out.has(demand)) rest.push(demand);
  return rest;
}

/** Older schedules are forgotten, so that a long enumeration does not slow down. */
const SCHEDULES_KEPT = 20_000;

/** Answers from earlier verdicts where it can: a part of a feasible set is feasible, and a set around a core is not. */
export function remembering(judge: Judge): Judge {
  let schedules: number[][] = [];
  const cores: number[][] = [];
  const asked = new Uint8Array(judge.size);
  return {
    size: judge.size,
    test(demands) {
      asked.fill(0);
      for (const demand of demands) asked[demand] = 1;
      const missed = schedules.findLast((known) => known.every((demand) => !asked[demand]));
      if (missed) return { status: "feasible", missed };
      const core = cores.findLast((known) => known.every((demand) => asked[demand]));
      if (core) return { status: "infeasible", core };

      const verdict = judge.test(demands);
      if (verdict.status === "infeasible") cores.push(verdict.core);
      if (verdict.status === "feasible" && schedules.push(verdict.missed) > SCHEDULES_KEPT) {
        schedules = schedules.slice(-SCHEDULES_KEPT / 2);
      }
      return verdict;
    },
  };
}
