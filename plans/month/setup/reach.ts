import { TOLERANCE, type Model, type Row } from "@/engine/model/types";
import { groupBy } from "../../shared/lists";

/** What can be read off a model's rows one at a time, with no search. */

/** The picks that some hard row rules out by itself. */
export function closedPicks(model: Model): Uint8Array {
  const closed = new Uint8Array(model.picks.length + model.gates.length);
  for (const { sum, max, weight } of model.rows) {
    if (weight) continue;
    const lowest = sum.coefs.reduce((total, coef) => total + Math.min(coef, 0), sum.constant);
    sum.vars.forEach((variable, at) => {
      if (sum.coefs[at]! > 0 && lowest + sum.coefs[at]! > max + TOLERANCE) closed[variable] = 1;
    });
  }
  // A granted request is a row on the gate over its shifts.
  for (const { sum, min, weight } of model.rows) {
    if (!weight && sum.vars.length === 1 && sum.constant + sum.coefs[0]! < min && sum.coefs[0]! < 0)
      closed[sum.vars[0]!] = 1;
  }
  model.gates.forEach((gate, at) => {
    if (gate.kind !== "any" || !closed[model.picks.length + at]) return;
    for (const input of gate.inputs) if (input >= 0) closed[input] = 1;
  });
  return closed;
}

/** For some variables, a few rules, pins or requests that between them close all that are closed, the chief one first. */
export function closersIn(model: Model): (variables: readonly number[]) => string[] {
  let closing: { id: string; closed: Uint8Array }[] | undefined;
  return (variables) => {
    closing ??= [...groupBy(model.rows, ({ label }) => label.id)]
      .map(([id, rows]) => ({ id, closed: closedPicks({ ...model, rows }) }))
      .filter(({ closed }) => closed.includes(1));
    const ids: string[] = [];
    for (let left = variables; ;) {
      const counts = closing.map(({ closed }) => left.filter((variable) => closed[variable]).length);
      const most = Math.max(0, ...counts);
      if (!most) return ids;
      const { id, closed } = closing[counts.indexOf(most)]!;
      ids.push(id);
      left = left.filter((variable) => !closed[variable]);
    }
  };
}

/** The hard rows whose minimum is out of reach, each with the most that it could come to. */
export function shortRows(model: Model, closed: Uint8Array): { row: Row; most: number }[] {
  return model.rows.flatMap((row) => {
    if (row.weight || row.min === -Infinity) return [];
    const { vars, coefs, constant } = row.sum;
    const most = vars.reduce(
      (total, variable, at) => total + (closed[variable] ? 0 : Math.max(coefs[at]!, 0)),
      constant,
    );
    return most < row.min - TOLERANCE ? { row, most } : [];
  });
}
