import { and, asc, eq } from "drizzle-orm";
import { members, programs } from "@/db/schema";
import type { Db, Reader } from "@/db/types";
import type { Role } from "@/plans/roles";
import type { Actor } from "../core/actor";
import { forbidden } from "../core/errors";
import { write } from "../core/write";

export interface ProgramFields {
  name: string;
  timeZone: string;
  internLeadDays?: number;
}

export interface OwnProgram {
  id: string;
  name: string;
  role: Role;
}

export function programsOf(db: Reader, userId: string): Promise<OwnProgram[]> {
  return db
    .select({ id: programs.id, name: programs.name, role: members.role })
    .from(members)
    .innerJoin(programs, eq(programs.id, members.programId))
    .where(eq(members.userId, userId))
    .orderBy(asc(programs.name));
}

/** Creates a program with the user as its director. */
export function foundProgram(db: Reader, userId: string, fields: ProgramFields): Promise<{ programId: string }> {
  const programId = crypto.randomUUID();
  return write({ db, programId, userId }, async (tx) => {
    await tx.insert(programs).values({ id: programId, ...fields });
    await tx.insert(members).values({ programId, userId, role: "director" });
    return { value: { programId }, event: { action: "program.create", says: `Created the program ${fields.name}` } };
  });
}

/** Each program has its own share of the solvers, so not everyone may add one. */
export async function addProgram(db: Db, userId: string, fields: ProgramFields): Promise<{ programId: string }> {
  const directs = await db.$count(members, and(eq(members.userId, userId), eq(members.role, "director")));
  if (!directs) throw forbidden("Only a director can create another program.");
  return foundProgram(db, userId, fields);
}

export function changeProgram(actor: Actor, fields: ProgramFields): Promise<void> {
  return write(actor, async (tx) => {
    await tx.update(programs).set(fields).where(eq(programs.id, actor.programId));
    const lead = fields.internLeadDays === undefined ? "" : `, interns starting ${fields.internLeadDays} days early`;
    const says = `Saved the program's settings: ${fields.name}, ${fields.timeZone}${lead}`;
    return { value: undefined, event: { action: "program.change", says }, topics: ["members", "years"] };
  });
}
