import type { Budget } from "../budget";
import { isClique } from "../linear/cliques";
import type { Solvers } from "../linear/highs";
import { Linear } from "../linear/linearise";
import { BUILT_IN, type Model } from "../model/types";
import { refuteTiling } from "../tiling/refute";
import { compact } from "./compact";
import { proofFrom, proves, type Barred, type Proof } from "./proof";
import type { Part } from "./rows";

export interface Tools {
  solvers: Solvers;
  budget: Budget;
  seed: number;
  /** A repeatable limit on each run of the solver. Without it, a run ends only with an answer or the budget. */
  effort?: number;
}

/** Whether some of a model's rows can hold with none of the barred picks. */
export interface Question extends Part {
  model: Model;
  barred: Barred;
}

export const only = ({ model, rows, spreads }: Question): Model => ({
  ...model,
  rows: rows.map((row) => model.rows[row]!),
  spreads: spreads.map((spread) => model.spreads[spread]!),
});

/** A proof about `only(question)`, restated for the whole model. */
export function restated(proof: Proof | null, { rows, spreads, barred }: Question): Proof | null {
  if (!proof || !proves(proof, barred)) return null;
  const terms = proof.terms.map((term) => ({ ...term, row: rows[term.row]! }));
  return { ...proof, terms, spreads: proof.spreads.map((spread) => spreads[spread]!) };
}

/** Its definitions may lean on rows that are `permanent`, and on no others. */
export function linearOf(question: Question, permanent: (row: number) => boolean): Linear {
  const model = only(question);
  model.rows = model.rows.map((row, i) => (permanent(question.rows[i]!) ? { ...row, label: { id: BUILT_IN } } : row));
  return new Linear(model, { switchable: true });
}

/** A proof from the linear relaxation that the answer is no, if it has one. */
export function refute(question: Question, permanent: (row: number) => boolean, tools: Tools): Proof | null {
  const { solvers, budget, effort } = tools;
  const linear = linearOf(question, permanent);
  const small = compact(linear.program, question.barred);
  const multipliers = new Float64Array(linear.program.rowCount);
  if ("hopeless" in small) multipliers[small.hopeless] = 1;
  else if (small.rows.length) {
    const ray = solvers.using(small.program, { relaxed: true }, (solver) =>
      solver.run({ budget, effort }).status === "infeasible" ? solver.dualRay() : undefined,
    );
    ray?.forEach((multiplier, row) => (multipliers[small.rows[row]!] = multiplier));
  }
  return restated(proofFrom(linear, multipliers, question.barred), question);
}

/**
 * The same from a tighter relaxation, whose definitions lean on every row that allows one pick of several, such as a
 * rest rule's. The proof lists those rows with no weight, so that it is used only while they hold.
 */
export function refuteTightly(question: Question, tools: Tools): Proof | null {
  const { model, rows } = question;
  const proof = refute(question, () => true, tools);
  const gated = (row: number): boolean => model.rows[row]!.sum.vars.some((variable) => variable >= model.picks.length);
  if (!proof || !(question.spreads.length || rows.some(gated))) return proof;
  const leanedOn = rows.filter((row) => isClique(model.rows[row]!)).map((row) => ({ row, factor: 0, amount: 0 }));
  return { ...proof, terms: [...proof.terms, ...leanedOn] };
}

/** The same for a tiling, from a far smaller relaxation that pools like people. It bars no picks. */
export const refutePooled = (question: Question, tools: Tools): Proof | null =>
  restated(refuteTiling(only(question), tools), question);

/** The MIP's answer: the picks of a schedule, or that there is none. */
export function decide(
  question: Question,
  { solvers, budget, effort, seed }: Tools,
): number[] | "infeasible" | "unknown" {
  const count = question.model.picks.length;
  const small = compact(new Linear(only(question)).program, question.barred);
  if ("hopeless" in small) return "infeasible";
  if (!small.rows.length) return [];
  const result = solvers.using(small.program, { seed }, (solver) => solver.run({ budget, effort }));
  if (result.status === "infeasible" || result.status === "unknown") return result.status;
  return small.columns.filter((column, place) => column < count && result.values[place]! > 0.5);
}
