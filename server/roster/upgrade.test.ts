import { expect, test } from "vitest";
import { withClient } from "@/db/client";
import { applyMigrations, readMigrations } from "@/db/migrate";
import { smallProblem } from "@/plans/published/testing/small-month";
import { small } from "@/plans/rooms/testing/small";
import { migrationsFolder } from "../launch/paths";
import { callerFor, testDb } from "../testing";

const db = await testDb();
const id = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;
const [programId, chief, month, rooms, ana, ben, cai, dee, surgeon, left] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map(id);

/** A program as Roundtable 0.1 left it, with a month and a roster that have drifted apart. */
async function fill(insert) {
  await insert("programs", { id: programId, name: "Lakeside", time_zone: "America/Detroit" });
  await insert("users", { id: chief, name: "Casey Brandt", email: "casey@example.org" });
  await insert("users", { id: left, name: "Dee Okoro", email: "dee@example.org" });
  await insert("members", { program_id: programId, user_id: chief, role: "chief" });
  for (const [person, name, email] of [
    [ana, "Ana Ruiz", "ana@exmaple.org"],
    [ben, "Benjamin Adler", "ben@example.org"],
    [cai, "Cai Wen", "n/a"],
    [dee, "Dee Okoro", "dee@example.org"],
    [surgeon, "Dr. Ben", null],
  ])
    await insert("people", { id: person, program_id: programId, name, email });
  for (const [action, says] of [
    ["roster.edit", "Changed Ben Adler on the roster: name from Ben Adler to Benjamin Adler"],
    ["member.remove", "Removed Dee Okoro from the program"],
  ])
    await insert("audit_events", { program_id: programId, action, says });

  const problem = smallProblem();
  problem.people[2].email = "n/a";
  problem.people[3].scheduled = false;
  for (const [plan_id, kind, stored, roster] of [
    [month, "month", problem, { ana, ben, cai }],
    [rooms, "rooms", small({ people: [small().people[1]] }), { ben: surgeon }],
  ]) {
    const heading = { name: "Small month", from: problem.from, to: problem.to };
    await insert("plans", { id: plan_id, program_id: programId, kind, revision: 1, ...heading });
    await insert("revisions", { plan_id, number: 1, problem: stored, roster, changes: "[]" });
    if (kind !== "month") continue;
    await insert("drafts", {
      id: id(11),
      plan_id,
      number: 1,
      revision: 1,
      origin: "edit",
      entries: "[]",
      summary: {},
      changes: "[]",
    });
    const people = [
      { id: ana, name: "Ana Ruiz" },
      { id: ben, name: "Ben Adler" },
    ];
    await insert("publications", {
      ...heading,
      program_id: programId,
      plan_id,
      version: 1,
      current: true,
      draft_id: id(11),
      cause: "publish",
      schedule: { people, posts: [], tallies: [] },
      exceptions: JSON.stringify([{ id: "rest", says: "Ben Adler has 1 hour off", reason: "Short", since: 1 }]),
      affected: [],
    });
  }
}

test("a roster and plans that had drifted apart become one, and a chief is asked about what is in doubt", async () => {
  const [first, ...later] = readMigrations(migrationsFolder());
  const { rows } = await withClient(process.env.DATABASE_URL, async (client) => {
    await client.query("drop schema public cascade; create schema public; drop schema drizzle cascade");
    await applyMigrations(client, [first]);
    await fill((table, row) => {
      const columns = Object.keys(row);
      const places = columns.map((_, at) => `$${at + 1}`);
      return client.query(`insert into ${table} ("${columns.join('","')}") values (${places})`, Object.values(row));
    });
    await applyMigrations(client, later);
    return client.query("select schedule, exceptions from publications");
  });
  expect(rows).toMatchObject([
    {
      schedule: { people: [{ name: "Ana Ruiz" }, { name: "Benjamin Adler" }] },
      exceptions: [{ says: "Benjamin Adler has 1 hour off" }],
    },
  ]);

  const { roster, plans, members } = callerFor(db, chief);
  const corrected = { field: "email", value: "ana@example.org" };
  expect((await roster.list({ programId })).people).toMatchObject([
    { id: ana, kind: "resident", differences: [{ ...corrected, plan: "Small month" }] },
    { id: ben, differences: [] },
    { id: cai, email: null, differences: [] },
    { id: dee, removedAt: expect.any(Date) },
    { id: surgeon, kind: "surgeon" },
  ]);
  await roster.settle({ programId, id: ana, ...corrected, take: true });
  await roster.edit({
    programId,
    id: dee,
    details: { name: "Dee Obi", email: "dee@example.org", level: null, track: null },
  });
  expect((await members.list({ programId })).uninvited).toEqual(["ana@example.org", "ben@example.org"]);
  expect((await plans.get({ planId: month })).problem.people).toMatchObject([
    { email: "ana@example.org" },
    { name: "Benjamin Adler" },
    { email: "n/a" },
    { name: "Dee Obi" },
  ]);
});
