import { BUILT_IN, type Label, type Model } from "../model/types";
import { indivisible, type Indivisible } from "./divide";
import type { Tools } from "./exact";
import { allBut, remembering } from "./judge";
import { ModelJudge } from "./model-judge";
import { fewerLabels, fullShortfall, labelsOf } from "./narrow";
import type { Proof } from "./proof";
import { hardCore, partsBy } from "./rows";
import { shrink } from "./shrink";

/** Why a model is impossible. */
export interface Clash {
  /** Rules, pins and granted requests that cannot all hold. */
  ids: string[];
  /** Whether it was proved that they can once any one is dropped. */
  minimal: boolean;
  /** Their rows alone, with the built-in ones. `proof` refers to this model. */
  model: Model;
  /** The rows that take part. Empty when time ran out first. */
  labels: Label[];
  proof: Proof | null;
  indivisible?: Indivisible;
}

/** Explains a model that is known to be impossible. */
export function findClash(whole: Model, tools: Tools): Clash {
  const hard = hardCore(whole);
  const parts = partsBy(hard, ({ id }) => (id === BUILT_IN ? undefined : id));
  const judge = remembering(new ModelJudge(hard, [...parts.values()], tools));
  const first = judge.test(allBut(judge));
  if (first.status === "feasible") throw new Error("A model that was proved impossible has a schedule");
  const { demands, minimal } = shrink(judge, first.status === "infeasible" ? first.core : allBut(judge));

  const named = new Set(demands);
  const ids = [...parts.keys()].filter((_, demand) => named.has(demand));
  const model = hardCore(hard, ({ id }) => id === BUILT_IN || ids.includes(id));
  if (tools.budget.over()) return { ids, minimal, model, labels: [], proof: null };
  const proof = fullShortfall(model, tools);
  const uneven = proof ? null : indivisible(model, tools);
  if (uneven) return { ids, minimal, model, labels: [uneven.spread.label], proof, indivisible: uneven };
  const labels = proof ? labelsOf(model, proof) : fewerLabels(model, tools);
  return { ids, minimal, model, labels: labels.filter(({ id }) => id !== BUILT_IN), proof };
}
