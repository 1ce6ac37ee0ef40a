import { BUILT_IN, type Label, type Model } from "../model/types";
import { indivisible, type Indivisible } from "./divide";
import type { Tools } from "./exact";
import { allBut, remembering } from "./judge";
import { ModelJudge } from "./model-judge";
import { fewerLabels, fullShortfall, labelsOf } from "./narrow";
import type { Proof } from "./proof";
import { hardCore, partsBy } from "./rows";
import { sharesAsBounds, type SharedTotal } from "./shares";
import { grow, shrink } from "./shrink";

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
  /** Given where `model` has limits on imbalance as the bounds that follow from these totals. */
  totals?: SharedTotal[];
}

/** Explains a model that is known to be impossible. `suspects` are ids that the clash is likely to have. */
export function findClash(whole: Model, tools: Tools, suspects: readonly string[] = []): Clash {
  const hard = hardCore(whole);
  const parts = partsBy(hard, ({ id }) => (id === BUILT_IN ? undefined : id));
  const ids = [...parts.keys()];
  const exact = new ModelJudge(hard, [...parts.values()], tools);
  let quick = true;
  const judge = remembering({ size: exact.size, test: (demands) => exact.test(demands, quick) });
  const seeds = allBut(judge).filter((demand) => suspects.includes(ids[demand]!));
  const seedsLast = (demands: number[]): number[] => [
    ...demands.filter((demand) => !seeds.includes(demand)),
    ...demands.filter((demand) => seeds.includes(demand)),
  ];

  const first = judge.test(allBut(judge));
  if (first.status === "feasible") throw new Error("A model that was proved impossible has a schedule");
  // Dropping what a relaxation can spare comes first: it is fast, and leads to a clash that has a sum to show.
  const counted = first.status === "infeasible" ? shrink(judge, seedsLast(first.core)).demands : null;
  quick = false;
  const { demands, minimal } = shrink(judge, seedsLast(counted ?? grow(judge, seeds) ?? allBut(judge)));
  const members = ids.filter((_, demand) => demands.includes(demand));
  return narrowClash(hard, members, minimal, tools);
}

/** The rows and the sum behind some ids that are known to clash. */
export function narrowClash(whole: Model, ids: string[], minimal: boolean, tools: Tools): Clash {
  const model = hardCore(whole, ({ id }) => id === BUILT_IN || ids.includes(id));
  if (tools.budget.over()) return { ids, minimal, model, labels: [], proof: null };
  const shared = sharesAsBounds(model, tools);
  const count = shared && fullShortfall(shared.model, tools);
  if (count)
    return {
      ids,
      minimal,
      ...shared,
      labels: labelsOf(shared.model, count).filter(({ id }) => id !== BUILT_IN),
      proof: count,
    };
  const proof = fullShortfall(model, tools);
  const uneven = proof ? null : indivisible(model, tools);
  if (uneven) return { ids, minimal, model, labels: [uneven.spread.label], proof, indivisible: uneven };
  const labels = proof ? labelsOf(model, proof) : fewerLabels(model, tools);
  return { ids, minimal, model, labels: labels.filter(({ id }) => id !== BUILT_IN), proof };
}
