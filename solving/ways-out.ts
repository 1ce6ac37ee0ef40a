import { findClash, narrowClash, type Clash } from "@/engine/explain/clash";
import { ModelJudge } from "@/engine/explain/model-judge";
import { hardCore, labelKey } from "@/engine/explain/rows";
import { BUILT_IN, type Model } from "@/engine/model/types";
import { firstFew } from "@/plans/changes";
import type { Plan } from "@/plans/planner";
import { causeOf, toolsFor } from "./explain";
import { remedies } from "./explanation/remedies";
import { changesSince, DEMANDS, type Changes, type Culprit } from "./explanation/since";
import { Steps, Trial } from "./explanation/trial";
import { withLocks } from "./locks";
import type { Cause, Control, Diagnosis, LastSolved, Locks, Remedy, WayOut } from "./types";

export interface DiagnoseOptions extends Control {
  /** What is known of the first cause, if the plan is known to be impossible. It stays the first, and may get smaller. */
  cause?: Cause;
  locks?: Locks;
  lastSolved?: LastSolved;
  /** Hears of the whole diagnosis each time it grows. */
  onDiagnosis?(diagnosis: Diagnosis): void;
}

const MOST_CAUSES = 5;
/** The first cause may take this part of the time. */
const PART_FOR_CAUSE = 0.5;
const MOST_UNDONE_SINGLY = 6;

/** The independent causes of an impossible plan, each with ways out. Empty if none was proved in time. */
export async function diagnosePlan(plan: Plan, options: DiagnoseOptions): Promise<Diagnosis> {
  const { locks, lastSolved, cause: shown, onDiagnosis } = options;
  const steps = new Steps(await toolsFor(options));
  const terms = { locks, start: lastSolved?.entries };
  const whole = new Trial(plan, steps, terms);
  const changes = (lastSolved && changesSince(plan, lastSolved, locks, () => steps.over())) ?? undefined;
  const found: Diagnosis = shown ? [{ cause: shown, waysOut: [] }] : [];
  let undo = changes?.known ? changes.remedy : undefined;
  const diagnosis = (unfinished: boolean): Diagnosis =>
    presented(found, unfinished, changes && lastSolved && { changes, draft: lastSolved.draft, undo });
  const tell = (): void => (found.length ? onDiagnosis?.(diagnosis(true)) : undefined);
  tell();

  const compiled = withLocks(plan, plan.compile(), locks);
  const clashes: Clash[] = [];
  const suspects = changes?.culprits.flatMap(({ id }) => id ?? []) ?? [];
  for await (const clash of independentClashes(compiled.model, shown, suspects, steps)) {
    const nothingNew =
      !clashes.length &&
      !clash.labels.length &&
      shown?.members.length === clash.ids.length &&
      shown.minimal === clash.minimal;
    found[clashes.length] = { cause: nothingNew ? shown : causeOf(plan, compiled, clash), waysOut: [] };
    clashes.push(clash);
    tell();
    if (changes && !undo && (await whole.works(changes.remedy.operations)) === "yes") undo = changes.remedy;
  }

  const effects = new Set(undo && !steps.over() ? [whole.effect(undo.operations)] : []);
  for (const [index, clash] of clashes.entries()) {
    const others = clashes.filter((other) => other !== clash).flatMap(({ labels }) => labels.map(labelKey));
    const trial = others.length ? new Trial(plan, steps, { ...terms, aside: new Set(others) }) : whole;
    const singly =
      changes && changes.culprits.length > 1 ? changes.culprits.filter((each) => bearsOn(each, clash)) : [];
    const undoings = singly.slice(0, MOST_UNDONE_SINGLY).map(({ remedy }) => remedy);
    for await (const remedy of remedies({ trial, clash, model: trial.without(compiled.model) }, undoings)) {
      const { operations, release } = remedy;
      const enough = (await whole.works(operations, release)) === "yes";
      const effect = enough ? whole.effect(operations, release) : `${index} ${trial.effect(operations, release)}`;
      if (effects.has(effect)) continue;
      effects.add(effect);
      found[index]!.waysOut.push({ ...remedy, enough });
      tell();
    }
  }
  return diagnosis(steps.cutShort);
}

/** A change to people, shifts or dates is no member of a cause, and may lie behind any. */
const bearsOn = ({ field, id = "" }: Culprit, { ids }: Clash): boolean => !DEMANDS.includes(field) || ids.includes(id);

/** With what changed put first among the members, and its undoing among the ways out. */
function presented(
  found: Diagnosis,
  unfinished: boolean,
  since?: { changes: Changes; draft: number; undo?: Remedy },
): Diagnosis {
  const diagnosis = structuredClone(found).map((each) => (unfinished ? { ...each, unfinished } : each));
  const [first] = diagnosis;
  if (!since || !first) return diagnosis;
  const { changes, draft, undo } = since;
  const changed = new Set(changes.culprits.flatMap(({ field, id = "" }) => (DEMANDS.includes(field) ? id : [])));
  for (const { cause } of diagnosis) {
    cause.members = [
      ...cause.members.filter(({ id }) => changed.has(id)).map((member) => ({ ...member, changed: true })),
      ...cause.members.filter(({ id }) => !changed.has(id)),
    ];
  }
  const blamed = new Set(diagnosis.flatMap(({ cause }) => cause.members.map(({ id }) => id)));
  const sorted = changes.culprits.toSorted((a, b) => Number(blamed.has(b.id ?? "")) - Number(blamed.has(a.id ?? "")));
  first.since = { draft, changes: firstFew(sorted.map(({ says }) => says.join("; "))), others: changes.others };
  const wayOut: WayOut[] = undo ? [{ ...undo, enough: true }] : [];
  // Of several requests that clash, the one granted last is the first to reconsider. Any other undoing is the least mild.
  first.waysOut = undo?.kind === "deny" ? [...wayOut, ...first.waysOut] : [...first.waysOut, ...wayOut];
  return diagnosis;
}

/** Clashes that share no row: each is found with the rows of the earlier ones taken away. */
async function* independentClashes(
  model: Model,
  shown: Cause | undefined,
  suspects: string[],
  steps: Steps,
): AsyncGenerator<Clash> {
  const clashIn = (part: Model, share?: number): Promise<Clash | undefined> =>
    steps.take(
      (tools) =>
        new ModelJudge(part, [], tools).test([]).status === "infeasible" ? findClash(part, tools, suspects) : undefined,
      share,
    );
  let rest = hardCore(model);
  const ids = shown?.members.map(({ id }) => id) ?? [];
  const known = ids.length ? hardCore(model, ({ id }) => id === BUILT_IN || ids.includes(id)) : rest;
  let clash = shown
    ? await steps.take(
        (tools) => (shown.minimal ? narrowClash(rest, ids, true, tools) : findClash(known, tools, suspects)),
        PART_FOR_CAUSE,
      )
    : await clashIn(rest, PART_FOR_CAUSE);
  for (let count = 1; clash; count++) {
    yield clash;
    if (count === MOST_CAUSES || !clash.labels.length) return;
    const taken = new Set(clash.labels.map(labelKey));
    rest = hardCore(rest, (label) => !taken.has(labelKey(label)));
    clash = await clashIn(rest);
  }
}
