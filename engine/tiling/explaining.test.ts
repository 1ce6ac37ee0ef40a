import { expect, test } from "vitest";
import { Budget } from "../budget";
import { loadSolvers } from "../linear/highs";
import { evaluate } from "../model/evaluate";
import { BUILT_IN } from "../model/types";
import { refuteTiling } from "./refute";
import { SwitchableTiling } from "./switchable";
import { everyTiling, randomTiling } from "./testing/random-tiling";

test.each([false, true])("the rows of a proof cannot hold by themselves (widest: %s)", async (widest) => {
  const tools = { solvers: await loadSolvers(), budget: new Budget(600), widest };
  let proofs = 0;
  for (let seed = 0; seed < 100; seed++) {
    const model = randomTiling(seed, seed % 2 === 1);
    const barred = (pick: number) => pick % 11 === seed % 22;
    const proof = refuteTiling(model, { ...tools, barred });
    if (!proof) continue;
    proofs++;
    const named = { ...model, spreads: [], rows: proof.terms.map(({ row }) => model.rows[row]!) };
    const allowed = everyTiling(model).filter((picks) => !picks.some(barred));
    expect(
      allowed.filter((picks) => !evaluate(named, picks).broken.length),
      `seed ${seed}`,
    ).toEqual([]);
  }
  expect(proofs).toBeGreaterThan(10);
});

test("the search holds just the rows that are switched on", () => {
  let mended = 0;
  for (let seed = 0; seed < 100; seed++) {
    const model = randomTiling(seed, seed % 2 === 1);
    const search = SwitchableTiling.of(model, seed)!;
    const before = search.repair(50);
    if (before) expect(evaluate(model, search.picks()).broken).toEqual([]);
    model.rows.forEach(({ label }, row) => search.setRow(row, label.id === BUILT_IN || label.id === "0"));
    model.spreads.forEach((_, spread) => search.setSpread(spread, false));
    if (!search.repair(50)) continue;
    mended += Number(!before);
    expect(evaluate(model, search.picks()).broken.filter(({ id }) => id === BUILT_IN || id === "0")).toEqual([]);
  }
  expect(mended).toBeGreaterThan(5);
});
