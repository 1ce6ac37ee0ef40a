/** A judge says whether a set of demands (requests, rules, single rows) can hold together. Demands are indexes. */

export type Verdict =
  /** A schedule meets them all. `missed` lists every demand, asked about or not, that it does not meet. */
  | { status: "feasible"; missed: number[] }
  /** Proved. `core` is a part of the set that cannot hold either. */
  | { status: "infeasible"; core: number[] }
  | { status: "unknown" };

export interface Judge {
  size: number;
  /** A repeatable measure of what its answers have cost so far, in steps of the search. */
  work?: number;
  test(demands: readonly number[]): Verdict;
}

/** Every demand of `judge` but those in `left`. */
export function allBut(judge: Pick<Judge, "size">, left: Iterable<number> = []): number[] {
  const out = new Set(left);
  const rest: number[] = [];
  for (let demand = 0; demand < judge.size; demand++) if (!out.has(demand)) rest.push(demand);
  return rest;
}

/** Older schedules are forgotten, so that a long enumeration does not slow down. A multiple of 32. */
const SCHEDULES_KEPT = 8192;

/** Answers from earlier verdicts where it can: a part of a feasible set is feasible, and a set around a core is not. */
export function remembering(judge: Judge): Judge {
  const schedules: number[][] = [];
  let seen = 0;
  /** For each demand, a bit for each schedule that misses it. */
  const misses = Array.from({ length: judge.size }, () => new Int32Array(SCHEDULES_KEPT / 32));
  const cores: number[][] = [];
  const asked = new Uint8Array(judge.size);

  function meeting(demands: readonly number[]): number[] | undefined {
    for (let word = (schedules.length - 1) >> 5; word >= 0; word--) {
      const filled = schedules.length - 32 * word;
      let left = filled >= 32 ? -1 : ~(-1 << filled);
      for (let i = 0; i < demands.length && left; i++) left &= ~misses[demands[i]!]![word]!;
      if (left) return schedules[32 * word + 31 - Math.clz32(left)];
    }
    return undefined;
  }

  function keep(missed: number[]): void {
    const slot = seen++ % SCHEDULES_KEPT;
    for (const list of [schedules[slot] ?? [], missed]) {
      for (const demand of list) misses[demand]![slot >> 5]! ^= 1 << (slot & 31);
    }
    schedules[slot] = missed;
  }

  return {
    size: judge.size,
    test(demands) {
      const missed = meeting(demands);
      if (missed) return { status: "feasible", missed };
      asked.fill(0);
      for (const demand of demands) asked[demand] = 1;
      const core = cores.findLast((known) => known.every((demand) => asked[demand]));
      if (core) return { status: "infeasible", core };

      const verdict = judge.test(demands);
      if (verdict.status === "infeasible") cores.push(verdict.core);
      if (verdict.status === "feasible") keep(verdict.missed);
      return verdict;
    },
  };
}
