import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { CannotProceed } from "@/db/cannot-proceed";
import { stopCluster } from "@/db/embedded/cluster";
import { members, users } from "@/db/schema";
import type { Db } from "@/db/types";
import { ROLES, type Role } from "@/plans/roles";
import { foundProgram } from "../accounts/programs";
import { hashPassword } from "../auth/passwords";
import { env } from "../env";
import { lockDataFolder, prepareDataFolder } from "./data-folder";

const timeZone = "America/Detroit";
const names: Record<Role, string> = {
  director: "Dana Whitlock",
  chief: "Casey Brandt",
  scheduler: "Sam Idowu",
  resident: "Amara Okoro",
};

/** Written last, so a demo without it was interrupted while it was being filled. */
const accountsFile = (data: string): string => join(data, "accounts.txt");

/** The demo has a database of its own, and reaches neither the real one nor anybody's mail. */
export async function switchToDemoFolder(fresh: boolean): Promise<void> {
  prepareDataFolder(env().ROUNDTABLE_DATA);
  const data = join(env().ROUNDTABLE_DATA, "demo");
  Object.assign(process.env, { ROUNDTABLE_DATA: data, DATABASE_URL: "", SMTP_URL: "", ROUNDTABLE_PASSWORDS: "on" });
  const postgres = join(data, "postgres");
  if (!fs.existsSync(postgres) || (!fresh && fs.existsSync(accountsFile(data)))) return;
  const lock = await lockDataFolder(data);
  if (!lock) throw new CannotProceed("The demo is already running. Stop it first.");
  await stopCluster(postgres);
  for (const path of [accountsFile(data), postgres]) fs.rmSync(path, { recursive: true, force: true });
  lock.release();
}

/** Fills the demo program the first time, and returns its accounts as a table. */
export async function fillDemo(db: Db): Promise<string> {
  const file = accountsFile(env().ROUNDTABLE_DATA);
  if (fs.existsSync(file)) return fs.readFileSync(file, "utf8");
  console.error("Filling the demo program. All its names are invented.");
  const accounts = ROLES.map((role) => ({
    role,
    id: crypto.randomUUID(),
    name: names[role],
    email: `${role}@example.org`,
    password: randomBytes(6)
      .toString("hex")
      .replace(/(.{4})(?=.)/g, "$1-"),
  }));
  const byRole = Object.fromEntries(accounts.map((account) => [account.role, account])) as Record<
    Role,
    (typeof accounts)[number]
  >;
  const rows = accounts.map(async ({ id, name, email, password }) => ({
    id,
    name,
    email,
    passwordHash: await hashPassword(password),
  }));
  await db.insert(users).values(await Promise.all(rows));
  const { programId } = await foundProgram(db, byRole.director.id, { name: "Lakeside Pediatrics", timeZone });
  await db
    .insert(members)
    .values(accounts.map(({ id, role }) => ({ programId, userId: id, role })))
    .onConflictDoNothing();
  const { seedDemo } = await import("../demo");
  const each = <T>(of: (role: Role) => T) =>
    Object.fromEntries(ROLES.map((role) => [role, of(role)])) as Record<Role, T>;
  await seedDemo({
    actors: each((role) => ({ db, programId, role, userId: byRole[role].id })),
    emails: each((role) => byRole[role].email),
    today: new Date().toLocaleDateString("en-CA", { timeZone }),
  });
  const lines = accounts.map(({ role, email, password }) => `  ${role.padEnd(11)}${email.padEnd(24)}${password}`);
  const table = ["Sign in as any of these:", "", ...lines].join("\n");
  fs.writeFileSync(file, table, { mode: 0o600 });
  return table;
}
