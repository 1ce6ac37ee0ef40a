import { eq } from "drizzle-orm";
import { auditEvents, users } from "@/db/schema";
import type { Db, Reader, Tx } from "@/db/types";
import type { WaysIn } from "@/plans/accounts";
import { waysIn } from "../auth/ways-in";
import { one } from "../core/errors";
import { notify } from "../core/events";
import { type OwnProgram, programsOf } from "./programs";

export interface Profile {
  name: string;
  email: string;
  hasPassword: boolean;
  programs: OwnProgram[];
  ways: WaysIn;
}

export async function loadProfile(db: Reader, userId: string): Promise<Profile> {
  const { name, email, passwordHash } = one(await db.select().from(users).where(eq(users.id, userId)), "account");
  return { name, email, hasPassword: passwordHash !== null, programs: await programsOf(db, userId), ways: waysIn() };
}

/** An account belongs to no one program, so each that it is in gets the event. Their open streams check in again. */
export async function recordForAccount(tx: Tx, userId: string, action: string, says: string): Promise<void> {
  for (const { id: programId } of await programsOf(tx, userId)) {
    await tx.insert(auditEvents).values({ programId, actorId: userId, action, says });
    await notify(tx, { programId }, "members");
  }
}

export function rename(db: Db, userId: string, name: string): Promise<void> {
  return db.transaction(async (tx) => {
    const before = await loadProfile(tx, userId);
    await tx.update(users).set({ name }).where(eq(users.id, userId));
    await recordForAccount(tx, userId, "account.rename", `Changed their name from ${before.name} to ${name}`);
  });
}
