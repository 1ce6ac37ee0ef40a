import { BUILT_IN, TOLERANCE, type Model, type Row } from "../model/types";

/** For each row that says no more and no less than "none of these picks", those picks. For the others, null. */
export function barsOf(model: Model): (number[] | null)[] {
  const cells = model.cells === "exactlyOne" ? picksByCell(model) : undefined;
  return model.rows.map((row) => noneOf(model, row) ?? (cells ? oneOf(model, cells, row) : null));
}

function noneOf(model: Model, { sum, min, max }: Row): number[] | null {
  const extreme = (sign: number): number =>
    sum.coefs.reduce((total, coef) => (sign * coef > 0 ? total + coef : total), sum.constant);
  const [lowest, highest] = [extreme(-1), extreme(1)];
  const sign = Math.abs(lowest - max) <= TOLERANCE ? -1 : Math.abs(highest - min) <= TOLERANCE ? 1 : 0;
  if (!sign) return null;
  const forced = new Set(sum.vars.map((variable, i) => (sign * sum.coefs[i]! > 0 ? variable : ~variable)));
  const picks: number[] = [];
  for (const literal of forced) {
    const gate = model.gates[(literal < 0 ? ~literal : literal) - model.picks.length];
    if (!gate && literal < 0) picks.push(~literal);
    else if (gate?.kind !== (literal < 0 ? "any" : "all")) return null;
    else for (const input of gate.inputs) forced.add(literal < 0 ? ~input : input);
  }
  return picks;
}

function picksByCell({ people, periods, picks }: Model): number[][] {
  const cells = Array.from({ length: people * periods }, (): number[] => []);
  picks.forEach(({ person, period, span }, pick) => {
    for (let at = period; at < period + span; at++) cells[person * periods + at]!.push(pick);
  });
  return cells;
}

/** Where every cell holds exactly one pick, asking for one of some picks of a cell is barring its others. */
function oneOf({ picks, gates, periods }: Model, cells: number[][], { sum, min, max, label }: Row): number[] | null {
  if (label.id === BUILT_IN || min - sum.constant !== 1 || max < min || sum.coefs.some((coef) => coef !== 1))
    return null;
  const gate = sum.vars.length === 1 ? gates[sum.vars[0]! - picks.length] : undefined;
  const asked = gate?.kind === "any" ? gate.inputs : sum.vars;
  const first = picks[asked[0] ?? -1];
  if (!first) return null;
  const start = first.person * periods + first.period;
  const cell = cells.slice(start, start + first.span).find((own) => asked.every((pick) => own.includes(pick)));
  return cell?.filter((pick) => !asked.includes(pick)) ?? null;
}
