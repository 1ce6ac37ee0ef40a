import { canLeave, Logic } from "@/engine/model/builder";
import { settle, valueOf } from "@/engine/model/evaluate";
import { TOLERANCE, type Model, type Row } from "@/engine/model/types";
import { entryKey, type Entry } from "../../grid";
import type { Compiled, Plan } from "../../planner";
import { sameValue } from "../../shared/equal";
import { isMonth } from "..";
import { concernsOnly } from "../swaps/judge";
import { awayDemand } from "./away";
import { earlierDemands, outsideDemands } from "./demands";
import { restatedDemand } from "./restated";
import type { Demand, Surroundings, Target } from "./surroundings";

/**
 * A month as a solver should see it: the same grid and picks, with the rows and breaches of its surroundings. Where
 * the published version already breaks a row, a schedule may be no further from it, and is asked to mend it.
 */
export function surrounded(plan: Plan, surroundings: Surroundings | undefined, known?: Demand[]): Plan {
  if (!surroundings || !isMonth(plan)) return plan;
  const { since, published, away, sickLeaveFrom, excused } = surroundings;
  const outside = known ?? [...outsideDemands(plan, surroundings), ...(since ? [restatedDemand(since)] : [])];
  const eased = [...earlierDemands(plan, surroundings), ...outside];
  const absent = away.filter(({ why }) => why.kind !== "working");
  const strict = sickLeaveFrom === undefined ? [] : [awayDemand(plan, absent, sickLeaveFrom)];
  const own = new Set([...plan.rules, ...plan.pins, ...plan.requests].map(({ id }) => id));
  // The words of a breach change with its size, so a rule that is broken already is left to its eased rows.
  let brokenAlready: Set<string>[] | undefined;

  return {
    ...plan,
    says: (id) => (own.has(id) ? undefined : outside.map((demand) => demand.says(id)).find(Boolean)) ?? plan.says(id),
    surround: (changed) =>
      surrounded(changed, surroundings, sameValue(cellsOf(changed), cellsOf(plan)) ? outside : undefined),
    check(entries) {
      brokenAlready ??= eased.map((demand) => new Set(demand.check(published).map(({ id }) => id)));
      const report = plan.check(entries);
      const added = [
        ...eased.flatMap((demand, at) => demand.check(entries).filter(({ id }) => !brokenAlready![at]!.has(id))),
        ...strict.flatMap((demand) => demand.check(entries)),
      ].filter((breach) => excused === undefined || !concernsOnly(breach, excused));
      return { ...report, broken: [...report.broken, ...added] };
    },
    compile() {
      const compiled = plan.compile();
      const target = targetOf(plan, compiled);
      const spared = plan.grid.people.findIndex(({ id }) => id === excused);
      const rowsOf = (demands: Demand[]): Row[] =>
        demands
          .flatMap((demand) => demand.rows(target))
          .filter(({ sum, min, max, label }) => sum.vars.length && canLeave(sum, min, max) && label.person !== spared);
      const [easedRows, strictRows] = [rowsOf(eased), rowsOf(strict)];
      const model = { ...compiled.model, gates: target.logic.gates };
      const values = settle(
        model,
        published.map(target.literalOf).filter((literal) => literal >= 0),
      );
      const added = [
        ...strictRows,
        ...unlike(model, easedRows).flatMap((row) => easedTo(row, valueOf(row.sum, values))),
      ];
      return { ...compiled, model: { ...model, rows: [...model.rows, ...added] } };
    },
  };
}

/** All that a month's picks depend on. */
const cellsOf = ({ problem }: Plan): object => ({
  ...problem,
  rules: undefined,
  pins: undefined,
  requests: undefined,
  metrics: undefined,
});

function targetOf({ grid }: Plan, { model, entriesOf }: Compiled): Target {
  // Made again in order, the gates keep their numbers, and new rows share them.
  const logic = new Logic(model.picks);
  for (const { kind, inputs } of model.gates.slice(1)) logic[kind](inputs);
  const entries = model.picks.map((_, pick): Entry => entriesOf(pick)[0]!);
  const picks = new Map(entries.map((entry, pick) => [entryKey(entry), pick]));
  const [people, periods, choices] = [grid.people, grid.periods, grid.choices].map(
    (list) => new Map<string | undefined, number>(list.map(({ id }, index) => [id, index])),
  );
  return {
    logic,
    entries,
    literalOf: (entry) => picks.get(entryKey(entry)) ?? logic.no,
    label: (id, spot) => ({
      id,
      person: people!.get(spot.person),
      period: periods!.get(spot.period),
      choice: choices!.get(spot.choice),
    }),
  };
}

/** The rows that the model does not have. A month restated has mostly the same ones. */
function unlike(model: Model, rows: Row[]): Row[] {
  const keyOf = ({ sum, min, max, label }: Row): string =>
    `${label.id} ${min - sum.constant} ${max - sum.constant} ${sum.vars.map((variable, at) => `${variable}*${sum.coefs[at]}`).sort()}`;
  const ids = new Set(rows.map(({ label }) => label.id));
  const known = new Set(model.rows.filter(({ weight, label }) => !weight && ids.has(label.id)).map(keyOf));
  return rows.filter((row) => !known.has(keyOf(row)));
}

function easedTo(row: Row, value: number): Row[] {
  if (row.min - TOLERANCE <= value && value <= row.max + TOLERANCE) return [row];
  const noWorse = { ...row, min: Math.min(row.min, value), max: Math.max(row.max, value) };
  return [...(canLeave(row.sum, noWorse.min, noWorse.max) ? [noWorse] : []), { ...row, weight: 1 }];
}
