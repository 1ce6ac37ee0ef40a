import { Budget } from "@/engine/budget";
import { findClash, type Clash } from "@/engine/explain/clash";
import type { Tools } from "@/engine/explain/exact";
import { loadSolvers } from "@/engine/linear/highs";
import type { Spot } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { capital, listed } from "@/plans/shared/words";
import { shortageOf } from "./explanation/arithmetic";
import { peopleWords, periodWords, sentenceOf, spotOf, subjects, unique } from "./explanation/naming";
import type { Cause, Control } from "./types";

export async function toolsFor({ seconds, stopped, seed }: Control): Promise<Tools> {
  return { budget: new Budget(seconds, stopped), seed, solvers: await loadSolvers() };
}

/** Why a model that was proved impossible is so. Built-in rows are never dropped or blamed. */
export async function explainModel(plan: Plan, compiled: Compiled, control: Control): Promise<Cause> {
  return causeOf(plan, compiled, findClash(compiled.model, await toolsFor(control)));
}

/** A clash in a chief's words. */
export function causeOf(plan: Plan, compiled: Compiled, { ids, minimal, model, labels, proof }: Clash): Cause {
  const requestSpots = new Map(plan.requests.map(({ id, spots }) => [id, spots]));
  const pointed = labels.map((label) => spotOf(plan, label));
  const all = [...pointed, ...ids.flatMap((id) => requestSpots.get(id) ?? [])];
  const spots = [...new Map(all.map((spot) => [JSON.stringify(spot), spot])).values()];
  const arithmetic = proof && shortageOf(plan, { ...compiled, model }, proof)?.says;
  return {
    members: ids.map((id) => ({ id, says: sentenceOf(plan, id) })),
    minimal,
    says: clashSentence(plan, ids, pointed),
    ...(arithmetic && { arithmetic: `${arithmetic}.` }),
    spots: spots.filter((spot) => Object.keys(spot).length > 0),
  };
}

function clashSentence(plan: Plan, ids: string[], spots: Spot[]): string {
  if (!ids.length) return `This ${plan.words.plan.one} cannot be filled, even with no rules at all.`;
  const named = subjects(plan, ids);
  const verb = ids.length === 1 ? "cannot hold" : ids.length === 2 ? "cannot both hold" : "cannot all hold";
  const isRequest = (person: string): boolean => plan.requests.some((r) => r.person === person && ids.includes(r.id));
  const people = unique(spots.map(({ person }) => person));
  const whom = people.every(isRequest) ? "" : `for ${peopleWords(plan, people)}`;
  const when = periodWords(plan, unique(spots.map(({ period }) => period)));
  return `${capital([listed(named), verb, whom, when].filter(Boolean).join(" "))}.`;
}
