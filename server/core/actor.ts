import { TRPCError } from "@trpc/server";
import { and, eq } from "drizzle-orm";
import { members, plans } from "@/db/schema";
import type { Db } from "@/db/types";
import { can, type Ability, type Role } from "@/plans/roles";
import { forbidden, one } from "./errors";

/** On whose behalf a write is made. `userId` is null for the system's own. */
export interface Author {
  db: Db;
  programId: string;
  userId: string | null;
}

/** A signed-in member whose role has been checked. */
export interface Actor extends Author {
  userId: string;
  role: Role;
}

export interface Caller {
  db: Db;
  userId: string | null;
}

export function signedIn({ userId }: Caller): string {
  if (!userId) throw new TRPCError({ code: "UNAUTHORIZED", message: "Sign in to continue." });
  return userId;
}

export function demand({ role }: Pick<Actor, "role">, ability: Ability): void {
  if (!can(role, ability)) throw forbidden(`A ${role} cannot do that.`);
}

/** Another program's things are "not found", so that their ids reveal nothing. */
export async function actorInProgram(caller: Caller, programId: string, ability: Ability): Promise<Actor> {
  const userId = signedIn(caller);
  const rows = await caller.db
    .select({ role: members.role })
    .from(members)
    .where(and(eq(members.programId, programId), eq(members.userId, userId)));
  const member = one(rows, "program");
  demand(member, ability);
  return { ...caller, userId, programId, role: member.role };
}

export async function actorOnPlan(caller: Caller, planId: string, ability: Ability): Promise<Actor> {
  const userId = signedIn(caller);
  const rows = await caller.db
    .select({ role: members.role, programId: members.programId })
    .from(plans)
    .innerJoin(members, and(eq(members.programId, plans.programId), eq(members.userId, userId)))
    .where(eq(plans.id, planId));
  const member = one(rows, "plan");
  demand(member, ability);
  return { ...caller, userId, ...member };
}
