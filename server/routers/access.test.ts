import { randomUUID } from "node:crypto";
import { eq, sql, TransactionRollbackError } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { restoreBackup } from "@/db/backup/restore";
import { demoBackups } from "@/db/backup/testing/fixtures";
import { comments, drafts, members, publications } from "@/db/schema";
import { can, ROLES } from "@/plans/roles";
import { migrationsFolder } from "../launch/paths";
import { callerFor, example, makeProgram, testDb } from "../testing";
import { everyRow, tableNames } from "../testing/rows";
import { procedures, sampleInput } from "./testing/procedures";

// A procedure inside a program states who may call it by the ability that it is built with. Any other is listed here.
const outsidePrograms = {
  "account.setUp": "anyone",
  "account.join": "anyone",
  "account.requestReset": "anyone",
  "account.reset": "anyone",
  "account.me": "signedIn",
  "account.rename": "signedIn",
  "account.changePassword": "signedIn",
  "account.createProgram": "signedIn",
};
// Residents never see drafts or what is said about them, so nothing in these routers may be open to them.
const closedToResidents = ["plans", "drafts", "runs", "comments", "meetings", "members", "audit"];

// The demo program has something of every kind for an outsider to ask for.
const db = await testDb();
await restoreBackup(process.env.DATABASE_URL, demoBackups().at(-1), migrationsFolder());
const insiders = await db.select().from(members);
const userWith = (role) => insiders.find((member) => member.role === role).userId;
const { programId, planId } = (await db.select().from(publications).where(eq(publications.current, true)))[0];
await callerFor(db, userWith("chief")).members.invite({ programId, emails: ["new@example.org"], role: "resident" });
await callerFor(db, userWith("chief")).runs.start({ planId, ask: { kind: "solve" } });
const unpublished = "for schedulers' eyes only";
await db.update(comments).set({ body: unpublished });
await db.update(drafts).set({ name: unpublished });
const theirRows = await everyRow(db, { hashed: true });
const theirIds = [];
for (const table of await tableNames(db)) {
  const [row] = (await db.execute(sql.raw(`select to_jsonb(t) ->> 'id' as id from "${table}" t limit 1`))).rows;
  if (row?.id?.length === 36) theirIds.push(row.id);
}
const other = await makeProgram(db);
const own = { programId: other.programId };
own.planId = (await other.as.director.plans.create({ ...own, problem: example("month/time-off-small") })).planId;

/** Makes the call and takes it back. `after` can look at what it did. */
async function attempt(userId, { path, type }, input, after) {
  let outcome;
  await db
    .transaction(async (tx) => {
      const call = path.split(".").reduce((part, name) => part[name], callerFor(tx, userId));
      outcome = await call(input).then(
        (answer) => ({ code: "OK", showsDrafts: JSON.stringify(answer ?? "").includes(unpublished) }),
        ({ code, message }) => ({ code, message }),
      );
      if (outcome.code === "OK" && type === "mutation") await after?.(tx);
      tx.rollback();
    })
    .catch((error) => {
      if (!(error instanceof TransactionRollbackError)) throw error;
    });
  return outcome;
}

describe.each(procedures().map((procedure) => [procedure.path, procedure]))("%s", (path, procedure) => {
  const { ability, scope } = procedure.meta ?? {};
  const input = sampleInput(procedure, (field) => ({ programId, planId })[field] ?? randomUUID());
  const served = expect.stringMatching(/^(OK|BAD_REQUEST|NOT_FOUND|CONFLICT|FORBIDDEN)$/);

  test("states who may call it", () => {
    if (!scope) expect(ability, "list it in outsidePrograms").toBe(outsidePrograms[path] ?? "unstated");
    else if (closedToResidents.includes(path.split(".")[0])) expect(can("resident", ability)).toBe(false);
    else expect(can("director", ability)).toBe(true);
  });

  test("signed out", async () => {
    expect((await attempt(null, procedure, input)).code).toEqual(ability === "anyone" ? served : "UNAUTHORIZED");
  });

  test.each(ROLES)("as a %s", async (role) => {
    const outcome = await attempt(userWith(role), procedure, input);
    const refusal = { code: "FORBIDDEN", message: `A ${role} cannot do that.` };
    if (scope && !can(role, ability)) return expect(outcome).toEqual(refusal);
    expect(outcome.code, outcome.message).toEqual(served);
    expect(outcome).not.toEqual(refusal);
    if (role === "resident") expect(outcome.showsDrafts).toBeFalsy();
  });

  test("as the director of another program", async () => {
    const outcome = await attempt(other.users.director.id, procedure, input);
    expect(outcome).toEqual(
      scope
        ? { code: "NOT_FOUND", message: `That ${scope} was not found.` }
        : expect.objectContaining({ code: served }),
    );
  });

  const mixed = (id) =>
    sampleInput(procedure, (field) => (field === `${scope}Id` || (field === "programId" && scope) ? own[field] : id));
  const takesOtherIds = JSON.stringify(mixed("a")) !== JSON.stringify(mixed("b"));
  if (!takesOtherIds) return;
  test("treats another program's ids as made up", async () => {
    const untouched = async (tx) => {
      const now = new Set(await everyRow(tx, { hashed: true }));
      expect(theirRows.filter((row) => !now.has(row))).toEqual([]);
    };
    const madeUp = await attempt(other.users.director.id, procedure, mixed(randomUUID()));
    for (const id of theirIds)
      expect(await attempt(other.users.director.id, procedure, mixed(id), untouched)).toEqual(madeUp);
  });
});
