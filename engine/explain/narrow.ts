import { Linear } from "../linear/linearise";
import { Program } from "../linear/program";
import { BUILT_IN, type Label, type Model } from "../model/types";
import { refuteTiling } from "../tiling/refute";
import type { Tools } from "./exact";
import { allBut, remembering } from "./judge";
import { ModelJudge } from "./model-judge";
import { proofFrom, type Proof } from "./proof";
import { labelKey, partsBy } from "./rows";
import { shrinkByHalves } from "./shrink";

/** Every row is eased by this much, so that a row enters the proof only if it adds to the shortfall. */
const EASE = 1e-5;

/** Narrowing without a proof ends after this many questions, each of limited effort. */
const MOST_QUESTIONS = 80;
const EFFORT = 3000;

/** The proof of the largest shortfall among an impossible model's rows, where the linear relaxation has one. */
export function fullShortfall(model: Model, { solvers, budget }: Tools): Proof | null {
  const pooled = refuteTiling(model, { solvers, budget, widest: true });
  if (pooled) return pooled;
  const linear = new Linear(model);
  const { program: rigid, origins } = linear;
  const elastic = new Program();
  rigid.lower.forEach((lower, column) => elastic.addColumn(lower, rigid.upper[column]!, false));
  const slacks: number[] = [];
  origins.forEach((origin, row) => {
    const [from, to] = [rigid.starts[row], rigid.starts[row + 1]];
    const [min, max] = [rigid.rowLower[row]!, rigid.rowUpper[row]!];
    const sum = { vars: rigid.columns.slice(from, to), coefs: rigid.coefs.slice(from, to), constant: 0 };
    const yields = origin.kind !== "definition" && origin.label?.id !== BUILT_IN;
    for (const sign of [1, -1]) {
      if (!yields || !Number.isFinite(sign > 0 ? min : max)) continue;
      slacks.push(elastic.addColumn(0, Infinity, false));
      sum.vars.push(slacks.at(-1)!);
      sum.coefs.push(sign);
    }
    elastic.addRow(sum, min - EASE, max + EASE);
  });
  const duals = solvers.using(elastic, { relaxed: true }, (solver) => {
    solver.minimise({ vars: slacks, coefs: slacks.map(() => 1), constant: 0 });
    return solver.run({ budget }).status === "optimal" ? solver.duals().rows : null;
  });
  return duals && proofFrom(linear, duals, []);
}

export const labelsOf = (model: Model, { terms, spreads }: Proof): Label[] => [
  ...terms.map(({ row }) => model.rows[row]!.label),
  ...spreads.map((spread) => model.spreads[spread]!.label),
];

/** For a clash that only the MIP sees: the labels of fewer rows that still cannot all hold. */
export function fewerLabels(model: Model, tools: Tools): Label[] {
  const labels = new Map<string, Label>();
  for (const { label } of [...model.rows, ...model.spreads]) labels.set(labelKey(label), label);
  const parts = [...partsBy(model, (label) => (label.id === BUILT_IN ? undefined : labelKey(label)))]
    .map(([key, part]) => ({ label: labels.get(key)!, part }))
    .sort(({ label: a }, { label: b }) => (a.period ?? -1) - (b.period ?? -1) || (a.person ?? -1) - (b.person ?? -1));
  const exact = new ModelJudge(
    model,
    parts.map(({ part }) => part),
    { ...tools, effort: EFFORT },
  );
  let asked = 0;
  const judge = remembering({
    size: exact.size,
    test: (demands) => (++asked > MOST_QUESTIONS ? { status: "unknown" } : exact.test(demands)),
  });
  return shrinkByHalves(judge, allBut(judge)).map((index) => parts[index]!.label);
}
