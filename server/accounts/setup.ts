import { eq, sql } from "drizzle-orm";
import { links, users } from "@/db/schema";
import type { Db, Reader } from "@/db/types";
import { hashNewPassword } from "../auth/passwords";
import { refused } from "../core/errors";
import { demandLink, issueLink, spendLink } from "./links";
import { foundProgram, type ProgramFields } from "./programs";

export async function needsSetup(db: Reader): Promise<boolean> {
  return (await db.select({ id: users.id }).from(users).limit(1)).length === 0;
}

/** Null once there is an account. Until then each start prints a new link, since only a hash is kept. */
export async function issueSetupLink(db: Db): Promise<string | null> {
  return (await needsSetup(db)) ? (await issueLink(db, "setup")).url : null;
}

export interface Setup {
  token: string;
  program: ProgramFields;
  name: string;
  email: string;
  password?: string;
}

/** Creates the first program, and its director's account. */
export async function setUp(db: Db, { token, program, name, email, password }: Setup): Promise<{ programId: string }> {
  await demandLink(db, "setup", token);
  const passwordHash = await hashNewPassword(password);
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('roundtable setup', 0))`);
    await spendLink(tx, "setup", token);
    if (!(await needsSetup(tx))) throw refused("Roundtable has already been set up. Sign in instead.");
    await tx.delete(links).where(eq(links.purpose, "setup"));
    const id = crypto.randomUUID();
    await tx.insert(users).values({ id, name, email, passwordHash });
    return foundProgram(tx, id, program);
  });
}
