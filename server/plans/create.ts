import type { Author } from "../core/actor";
import { write } from "../core/write";
import { insertPlan } from "./revise";

export function createPlan(author: Author, problem: unknown): Promise<{ planId: string }> {
  return write(author, async (tx) => {
    const { planId, plan } = await insertPlan(tx, author, problem);
    const says = `Created the ${plan.words.plan.one} “${plan.problem.name ?? "Untitled"}”`;
    return { value: { planId }, event: { action: "plan.create", says, planId } };
  });
}
