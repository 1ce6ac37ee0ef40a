import { findClash, type Clash } from "@/engine/explain/clash";
import type { Tools } from "@/engine/explain/exact";
import { ModelJudge } from "@/engine/explain/model-judge";
import { hardCore, labelKey } from "@/engine/explain/rows";
import { BUILT_IN, type Model } from "@/engine/model/types";
import type { Plan } from "@/plans/planner";
import { causeOf, toolsFor } from "./explain";
import { remedies } from "./explanation/remedies";
import { Trial } from "./explanation/trial";
import { withLocks } from "./locks";
import type { Cause, Control, Diagnosis, Locks } from "./types";

export interface DiagnoseOptions extends Control {
  /** A cause that was already shown. It stays the first. */
  cause?: Cause;
  locks?: Locks;
  /** Hears of the whole diagnosis each time it grows. */
  onDiagnosis?(diagnosis: Diagnosis): void;
}

const MOST_CAUSES = 5;

/** The independent causes of an impossible plan, each with ways out. Empty if none was proved in time. */
export async function diagnosePlan(plan: Plan, options: DiagnoseOptions): Promise<Diagnosis> {
  const { locks, onDiagnosis } = options;
  const tools = await toolsFor(options);
  const compiled = withLocks(plan, plan.compile(), locks);
  const whole = new Trial(plan, locks, new Set(), tools);
  const clashes = independentClashes(compiled.model, options.cause, () => whole.tools());
  const diagnosis: Diagnosis = clashes.map((clash) => ({ cause: causeOf(plan, compiled, clash), waysOut: [] }));
  const tell = (): void => onDiagnosis?.(structuredClone(diagnosis));
  tell();

  for (const [index, clash] of clashes.entries()) {
    const others = clashes.filter((other) => other !== clash).flatMap(({ labels }) => labels.map(labelKey));
    const trial = others.length ? new Trial(plan, locks, new Set(others), tools) : whole;
    for await (const remedy of remedies({ trial, clash, model: trial.without(compiled.model) })) {
      diagnosis[index]!.waysOut.push({ ...remedy, enough: (await whole.works(remedy.operations)) === "yes" });
      tell();
    }
  }
  return diagnosis;
}

/** Clashes that share no row: each is found with the rows of the earlier ones taken away. */
function independentClashes(model: Model, shown: Cause | undefined, toolsOfStep: () => Tools): Clash[] {
  const clashIn = (part: Model): Clash | undefined => {
    const tools = toolsOfStep();
    return new ModelJudge(part, [], tools).test([]).status === "infeasible" ? findClash(part, tools) : undefined;
  };
  const members = new Set([BUILT_IN, ...(shown?.members.map(({ id }) => id) ?? [])]);
  const clashes: Clash[] = [];
  let rest = hardCore(model);
  let clash = (shown && clashIn(hardCore(model, ({ id }) => members.has(id)))) ?? clashIn(rest);
  while (clash && clashes.push(clash) < MOST_CAUSES && clash.labels.length) {
    const taken = new Set(clash.labels.map(labelKey));
    rest = hardCore(rest, (label) => !taken.has(labelKey(label)));
    clash = clashIn(rest);
  }
  return clashes;
}
