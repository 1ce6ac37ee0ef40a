import type { Db } from "@/db/types";
import { openValid } from "@/plans";
import { createPlan } from "@/server/plans/create";
import { saveEdits } from "@/server/drafts/save";
import { publishDraft } from "@/server/publishing/publish";
import { example } from "@/server/testing/examples";
import { seedProgram } from "@/server/testing/factories";
import { cookieFor } from "@/server/testing/http";

export interface Tenant {
  programId: string;
  planId: string;
  cookies: { chief: string; resident: string };
}

/** A program with the example month, a draft of it that is published, and a resident who works in it. */
export async function seedTenant(db: Db): Promise<Tenant> {
  const { programId, users } = await seedProgram(db);
  const chief = { db, programId, userId: users.chief.id, role: "chief" as const };
  const problem = example("month/emergency-january");
  problem.people[0].email = users.resident.email;
  const read = openValid(problem).readAssignments(example("month/emergency-january.result").assignments);
  if (!read.ok) throw new Error("The example's result no longer fits the example");
  const { planId } = await createPlan(chief, problem);
  await saveEdits(chief, { planId, entries: read.value });
  await publishDraft(chief, { planId, draft: 1 });
  const cookies = { chief: await cookieFor(db, users.chief.id), resident: await cookieFor(db, users.resident.id) };
  return { programId, planId, cookies };
}
