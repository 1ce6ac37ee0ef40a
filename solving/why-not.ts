import type { Row } from "@/engine/model/types";
import { cellKey, entryKey, type Entry } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { indexes } from "@/plans/shared/lists";
import { WANTED } from "./explanation/naming";
import { withLocks } from "./locks";
import { solvePlan } from "./solve";
import type { Control, Locks, SolveResult } from "./types";

export interface WhyNotOptions extends Control {
  entries: Entry[];
  /** An entry without an amount is met by any amount. */
  wanted: Entry[];
  locks?: Locks;
}

/** The schedule nearest `entries` that contains `wanted`, or the rules that forbid it. */
export async function whyNot(plan: Plan, { entries, wanted, locks, ...options }: WhyNotOptions): Promise<SolveResult> {
  // The locks go first, or what is wanted in the past would be eased like any other row that the past has broken.
  const asking: Plan = { ...plan, compile: () => withWanted(plan, withLocks(plan, plan.compile(), locks), wanted) };
  const result = await solvePlan(asking, { ...options, near: entries });
  if (result.status !== "impossible") return result;
  const members = result.cause.members.filter(({ id }) => id !== WANTED);
  const says =
    members.length || !result.cause.members.length
      ? result.cause.says
      : `No ${plan.words.plan.one} can have this, whatever its rules.`;
  return { status: "impossible", cause: { ...result.cause, members, says } };
}

function withWanted(plan: Plan, compiled: Compiled, wanted: readonly Entry[]): Compiled {
  const { model, entriesOf } = compiled;
  const { people, periods, choices } = plan.grid;
  const rows = wanted.map((entry): Row => {
    const person = people.findIndex(({ id }) => id === entry.person);
    const period = periods.findIndex(({ id }) => id === entry.period);
    const choice = choices.findIndex(({ id }) => id === entry.choice);
    if (Math.min(person, period, choice) < 0) throw new Error(`The ${plan.words.plan.one} has no such cell or choice`);
    const meets = (made: Entry): boolean =>
      entry.amount === undefined
        ? cellKey(made) === cellKey(entry) && made.choice === entry.choice
        : entryKey(made) === entryKey(entry);
    const vars = indexes(model.picks.length).filter(
      (pick) => model.picks[pick]!.person === person && entriesOf(pick).some(meets),
    );
    const sum = { vars, coefs: vars.map(() => 1), constant: 0 };
    return { sum, min: 1, max: Infinity, label: { id: WANTED, person, period, choice } };
  });
  return { ...compiled, model: { ...model, rows: [...model.rows, ...rows] } };
}
