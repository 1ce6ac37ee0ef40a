import { randomUUID } from "node:crypto";
import { members, programs, users } from "@/db/schema";
import type { Db } from "@/db/types";
import { ROLES, type Role } from "@/plans/roles";
import { hashPassword } from "../auth/passwords";

export interface TestUser {
  id: string;
  name: string;
  email: string;
}

const names = { director: "Dana Whitlock", chief: "Casey Brandt", scheduler: "Sam Idowu", resident: "Riley Navarro" };

/** An account. It has no password unless one is given, since hashing is slow on purpose. */
export async function makeUser(db: Db, fields: Partial<TestUser> & { password?: string } = {}): Promise<TestUser> {
  const { id = randomUUID(), name = "Morgan Vale", email = `${id.slice(0, 8)}@example.org`, password } = fields;
  await db.insert(users).values({ id, name, email, passwordHash: password && (await hashPassword(password)) });
  return { id, name, email };
}

export async function makeMember(db: Db, programId: string, role: Role, fields: Parameters<typeof makeUser>[1] = {}) {
  const user = await makeUser(db, { name: names[role], ...fields });
  await db.insert(members).values({ programId, userId: user.id, role });
  return user;
}

/** A program with one member of each role. */
export async function seedProgram(db: Db, fields: Partial<typeof programs.$inferInsert> = {}) {
  const programId = randomUUID();
  await db
    .insert(programs)
    .values({ id: programId, name: "Lakeside Pediatrics", timeZone: "America/Detroit", ...fields });
  const accounts = {} as Record<Role, TestUser>;
  for (const role of ROLES) accounts[role] = await makeMember(db, programId, role);
  return { programId, users: accounts };
}
