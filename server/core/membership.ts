import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { members, programs, users } from "@/db/schema";
import type { Reader } from "@/db/types";
import type { Role } from "@/plans/roles";

export interface Membership {
  programId: string;
  name: string;
  timeZone: string;
  role: Role;
  user: { id: string; name: string; email: string };
}

export async function findMembership(db: Reader, programId: string, userId: string): Promise<Membership | undefined> {
  if (!z.uuid().safeParse(programId).success) return undefined;
  const [membership] = await db
    .select({
      programId: programs.id,
      name: programs.name,
      timeZone: programs.timeZone,
      role: members.role,
      user: { id: users.id, name: users.name, email: users.email },
    })
    .from(members)
    .innerJoin(programs, eq(programs.id, members.programId))
    .innerJoin(users, eq(users.id, members.userId))
    .where(and(eq(members.programId, programId), eq(members.userId, userId)));
  return membership;
}
