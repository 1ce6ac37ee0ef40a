import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { allBut } from "../explain/judge";
import { enumerate } from "./enumerate";
import { allSets, canonical } from "./testing/brute-force";

/** Infeasible around any of `clashes`. Its cores and schedules are as unhelpful as they may be. */
function judgeOf(size, clashes) {
  const fits = (demands) => !clashes.some((clash) => clash.every((member) => demands.includes(member)));
  const test = (demands) =>
    fits(demands)
      ? { status: "feasible", missed: allBut({ size }, demands) }
      : { status: "infeasible", core: [...demands] };
  return { size, fits, test };
}

function list(judge, limit = Infinity) {
  const sets = [];
  let state = 7;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const complete = enumerate(judge, { limit, random, stopped: () => false, onSet: (set) => sets.push(set) });
  const of = (type) => canonical(sets.filter((set) => set.type === type).map((set) => set.members));
  return { complete, sets, conflicts: of("conflict"), options: of("option") };
}

const families = fc.array(fc.uniqueArray(fc.nat(8), { minLength: 1, maxLength: 5 }), { maxLength: 10 });

describe("enumerate", () => {
  it("lists each conflict and option once, as brute force does", () => {
    fc.assert(
      fc.property(families, (clashes) => {
        const judge = judgeOf(9, clashes);
        const { conflicts, options } = allSets(9, judge.fits);
        expect(list(judge)).toMatchObject({
          complete: true,
          conflicts: canonical(conflicts),
          options: canonical(options),
        });
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it("is complete exactly when the limit leaves nothing out", () => {
    fc.assert(
      fc.property(families, fc.integer({ min: -3, max: 1 }), (clashes, offset) => {
        const judge = judgeOf(9, clashes);
        const total = list(judge).sets.length;
        const limit = Math.max(0, total + offset);
        const { complete, sets } = list(judge, limit);
        expect([complete, sets.length]).toEqual([limit >= total, Math.min(limit, total)]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it("announces only exact sets, and is not complete, when the judge gives up", () => {
    fc.assert(
      fc.property(families, fc.nat(30), (clashes, patience) => {
        const judge = judgeOf(9, clashes);
        const whole = list(judge);
        let asked = 0;
        const cut = list({ size: 9, test: (set) => (asked++ < patience ? judge.test(set) : { status: "unknown" }) });
        expect(whole.conflicts).toEqual(expect.arrayContaining(cut.conflicts));
        expect(whole.options).toEqual(expect.arrayContaining(cut.options));
        expect(cut.complete).toBe(asked <= patience);
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  it("finds the conflicts of independent tangles before their many options", () => {
    const tangles = Array.from({ length: 6 }, (_, tangle) => Array.from({ length: 10 }, (_, i) => 10 * tangle + i));
    expect(list(judgeOf(60, tangles), 7).conflicts).toEqual(canonical(tangles));
  });
});
