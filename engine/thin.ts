import { BUILT_IN, type Model, type Row, type Sum } from "./model/types";
import { canBreak, FREE, freePart, propagate, type Fixed } from "./presolve";

/** A model with the same schedules and fewer rows, and what is fixed in it. Its labels are no basis for blame. */
export interface Thinned {
  model: Model;
  fixed: Fixed;
}

/** Drops the terms that are fixed, the rows that cannot break, and cliques inside other cliques. Null: impossible. */
export function thin(model: Model, given?: Fixed): Thinned | null {
  const fixed = propagate(model, given);
  if (!fixed) return null;
  const rows: Row[] = [];
  const cliquesBySize: Row[][] = [];
  for (const whole of model.rows) {
    if (!canBreak(whole, fixed)) continue;
    const { min, max, label, weight } = whole;
    const row = { sum: freePart(whole.sum, fixed), min, max, label, weight };
    if (isClique(row)) (cliquesBySize[row.sum.vars.length] ??= []).push(row);
    else rows.push(row);
  }

  const cliquesOf = Array.from(fixed, (): number[][] | undefined => undefined);
  for (const clique of cliquesBySize.reverse().flat()) {
    const { vars } = clique.sum;
    if (cliquesOf[vars[0]!]?.some((larger) => includesAll(larger, vars))) continue;
    for (const variable of vars) (cliquesOf[variable] ??= []).push(vars);
    rows.push(clique);
  }
  return { model: { ...model, rows: [...rows, rowOfFixed(model, fixed)] }, fixed };
}

/** Says what the dropped rows forced, so that the thinned model is right without `fixed` too. */
function rowOfFixed({ picks }: Model, fixed: Fixed): Row {
  const sum: Sum = { vars: [], coefs: [], constant: 0 };
  for (let pick = 0; pick < picks.length; pick++) {
    if (fixed[pick] === FREE) continue;
    sum.vars.push(pick);
    sum.coefs.push(fixed[pick] ? -1 : 1);
    sum.constant += fixed[pick]!;
  }
  return { sum, min: -Infinity, max: 0, label: { id: BUILT_IN } };
}

const isClique = ({ sum, min, max, weight }: Row): boolean =>
  weight === undefined && min <= sum.constant && max === sum.constant + 1 && sum.coefs.every((coef) => coef === 1);

function includesAll(larger: readonly number[], vars: readonly number[]): boolean {
  for (let i = vars.length - 1; i > 0; i--) if (!larger.includes(vars[i]!)) return false;
  return true;
}
