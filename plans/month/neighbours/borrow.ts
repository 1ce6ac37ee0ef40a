import type { Literal, Row } from "@/engine/model/types";
import type { Entry, Spot } from "../../grid";
import type { Compiled, Plan } from "../../planner";
import type { Target } from "./surroundings";

export interface Borrowing {
  /** What one of their picks is in the target: one of its own, or a constant. */
  literalOf(theirs: Entry): Literal;
  label(id: string, theirs: Spot): Row["label"];
}

/** Another plan's hard rows, restated over the target's picks. No kind of rule needs code of its own for this. */
export function borrowRows({ grid }: Plan, compiled: Compiled, { logic }: Target, borrowing: Borrowing): Row[] {
  const { picks, gates, rows } = compiled.model;
  const known = new Map<number, Literal>();
  const restated = (literal: Literal): Literal => {
    if (literal < 0) return ~restated(~literal);
    if (!known.has(literal)) {
      const gate = gates[literal - picks.length];
      known.set(
        literal,
        gate ? logic[gate.kind](gate.inputs.map(restated)) : borrowing.literalOf(compiled.entriesOf(literal)[0]!),
      );
    }
    return known.get(literal)!;
  };
  return rows.flatMap(({ sum, min, max, weight, label }): Row[] => {
    if (weight) return [];
    const over = logic.sum(sum.vars.map(restated), sum.coefs);
    const spot = {
      person: grid.people[label.person ?? -1]?.id,
      period: grid.periods[label.period ?? -1]?.id,
      choice: grid.choices[label.choice ?? -1]?.id,
    };
    return [
      { sum: { ...over, constant: over.constant + sum.constant }, min, max, label: borrowing.label(label.id, spot) },
    ];
  });
}

/** A row against each of the target's picks that is `barred`. */
export function barRows({ logic, entries, label }: Target, id: string, barred: (entry: Entry) => boolean): Row[] {
  return entries.flatMap((entry, pick) =>
    barred(entry) ? { sum: logic.sum([pick]), min: -Infinity, max: 0, label: label(id, entry) } : [],
  );
}
