import { Budget } from "@/engine/budget";
import { findClash, type Clash } from "@/engine/explain/clash";
import type { Indivisible } from "@/engine/explain/divide";
import type { Tools } from "@/engine/explain/exact";
import { loadSolvers } from "@/engine/linear/highs";
import type { Spot } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { capital, counted, listed } from "@/plans/shared/words";
import { shortageOf } from "./explanation/arithmetic";
import { limitsInProof, limitsNear, limitsSay } from "./explanation/built-in-limits";
import { peopleWords, periodWords, sentenceOf, spotOf, subjects, unique } from "./explanation/naming";
import { sharesBehind } from "./explanation/shares";
import type { Cause, Control } from "./types";

export async function toolsFor({ seconds, stopped, seed }: Control): Promise<Tools> {
  return { budget: new Budget(seconds, stopped), seed, solvers: await loadSolvers() };
}

/** Why a model that was proved impossible is so. Built-in rows are never dropped or blamed. */
export async function explainModel(plan: Plan, compiled: Compiled, control: Control): Promise<Cause> {
  return causeOf(plan, compiled, findClash(compiled.model, await toolsFor(control)));
}

/** A clash in a chief's words. */
export function causeOf(plan: Plan, compiled: Compiled, clash: Clash): Cause {
  const { ids, minimal, model, labels, proof, indivisible } = clash;
  const requestSpots = new Map(plan.requests.map(({ id, spots }) => [id, spots]));
  const sharing = indivisible?.spread.members.map(({ person }) => ({ ...indivisible.spread.label, person }));
  const ruled = (sharing ?? labels).filter(({ id }) => !requestSpots.has(id)).map((label) => spotOf(plan, label));
  const asked = ids.flatMap((id) => requestSpots.get(id) ?? []);
  const spots = [...new Map([...ruled, ...asked].map((spot) => [JSON.stringify(spot), spot])).values()];
  const limits = proof ? limitsInProof(plan, model, proof) : ids.length ? [] : limitsNear(plan, []);
  const arithmetic = indivisible
    ? unevenShare(plan, indivisible)
    : limits.length
      ? limitsSay(limits)
      : proof && shortageOf(plan, { ...compiled, model }, proof, [], ids)?.says;
  // The requests already name their people.
  const named = asked.length ? ruled.map(({ period }) => ({ period })) : ruled;
  return {
    members: ids.map((id) => ({ id, says: sentenceOf(plan, id) })),
    minimal,
    says: clashSentence(plan, ids, ruled.length ? named : asked.map(({ period }) => ({ period }))),
    ...(arithmetic && { arithmetic: `${[...sharesBehind(plan, clash), arithmetic].join(". ")}.` }),
    spots: spots.filter((spot) => Object.keys(spot).length > 0),
  };
}

function unevenShare(plan: Plan, { spread, lowest, highest }: Indivisible): string {
  const what = plan.pins.find(({ id }) => id === spread.label.id)?.metric.name;
  const total = lowest === highest ? lowest : `between ${lowest} and ${highest}`;
  return `${what} come to ${total}, which ${counted(spread.members.length, plan.words.person)} cannot share equally`;
}

function clashSentence(plan: Plan, ids: string[], spots: Spot[]): string {
  if (!ids.length) return `This ${plan.words.plan.one} cannot be filled, even with no rules at all.`;
  const verb = ids.length === 1 ? "cannot hold" : ids.length === 2 ? "cannot both hold" : "cannot all hold";
  const people = unique(spots.map(({ person }) => person));
  const whom = people.length ? `for ${peopleWords(plan, people)}` : "";
  const when = periodWords(plan, unique(spots.map(({ period }) => period)));
  return `${capital([listed(subjects(plan, ids), "and", 4), verb, whom, when].filter(Boolean).join(" "))}.`;
}
