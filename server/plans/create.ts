import type { Author } from "../core/actor";
import { write } from "../core/write";
import { insertPlan } from "./revise";
import type { Provenance } from "./roster-links";

export function createPlan(author: Author, problem: unknown, provenance?: Provenance): Promise<{ planId: string }> {
  return write(author, async (tx) => {
    const { planId, plan } = await insertPlan(tx, author, problem, provenance);
    const says = `Created the ${plan.words.plan.one} “${plan.problem.name ?? "Untitled"}”`;
    return { value: { planId }, event: { action: "plan.create", says, planId } };
  });
}
