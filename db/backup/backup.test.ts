import fs from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { sql } from "drizzle-orm";
import { afterAll, describe, expect, test, vi } from "vitest";
import { upgrade } from "@/server/launch/backups";
import { migrationsFolder } from "@/server/launch/paths";
import { callerFor, example, makeProgram, testDb } from "@/server/testing";
import { scratchFolder } from "@/server/testing/database";
import { everyRow } from "@/server/testing/rows";
import { migrate } from "../migrate";
import { members, programs } from "../schema";
import { restoreBackup } from "./restore";
import { demoBackups } from "./testing/fixtures";
import { writeBackup } from "./write";

const db = await testDb();
const url = process.env.DATABASE_URL;
const scratch = scratchFolder();
const file = join(scratch, "first.backup");
const restore = (from, folder = migrationsFolder()) => restoreBackup(url, from, folder);
const select = async (text) => (await db.execute(sql.raw(text))).rows;
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const everything = async () => ({
  rows: await everyRow(db),
  keys: await select(
    "select conname, pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1, 2",
  ),
  indexes: await select("select indexdef from pg_indexes where schemaname = 'public' order by 1"),
  sequences: await select("select sequencename, last_value from pg_sequences where schemaname = 'public' order by 1"),
  jobs: await select(
    "select task_identifier, queue_name, priority, run_at, payload::text from graphile_worker.jobs join (select id, payload from graphile_worker._private_jobs) p using (id) order by id",
  ),
});

test("a restore is identical: rows, keys, indexes, sequences and waiting jobs", async () => {
  const name = 'Chloé’s "ward"\t\\N\n\u2028😀 {a,b} \'; --';
  const { as, programId } = await makeProgram(db, { name });
  const { planId } = await as.chief.plans.create({ programId, problem: example("month/emergency-january") });
  await as.chief.runs.start({ planId, ask: { kind: "solve" } });
  const before = await everything();
  expect(before.jobs).not.toEqual([]);
  await writeBackup(url, file);

  await as.chief.plans.create({ programId, problem: example("month/time-off-small") });
  await as.chief.runs.start({ planId, ask: { kind: "solve" } });
  await db.update(programs).set({ name: "Changed" });
  await restore(file);
  expect(await everything()).toEqual(before);
  await as.chief.plans.create({ programId, problem: example("month/time-off-small") });
});

describe("a file that cannot be restored changes nothing", () => {
  const edited = (change) => (bytes) => gzipSync(change(gunzipSync(bytes).toString()));
  test.each([
    ["cut short", (bytes) => bytes.subarray(0, bytes.length - 5), /cut short/],
    ["with a flipped bit", (bytes) => bytes.map((byte, at) => (at === 2000 ? byte ^ 4 : byte)), /damaged/],
    ["empty", () => "", /is empty|cut short/],
    ["of another kind", () => '{"format":"roundtable-month/1"}', /not a Roundtable backup/],
    ["without its end", edited((text) => text.replace(/.*\n$/, "")), /cut short/],
    ["of a newer format", edited((text) => text.replace("backup/1", "backup/2")), /newer release/],
    ["of a newer schema", edited((text) => text.replace("]}", ",9999999999999]}")), /newer release/],
    [
      "with a strange table",
      edited((text) => text.replace('"table":"users"', '"table":"x\\"; --"')),
      /not Roundtable's/,
    ],
    ["missing a row that others need", edited((text) => text.replace(/("table":"users".*\n).*\n/, "$1")), /damaged/],
  ])("%s", async (_, spoil, says) => {
    const [bad, before] = [join(scratch, "bad.backup"), await everything()];
    fs.writeFileSync(bad, spoil(fs.readFileSync(file)));
    await expect(restore(bad)).rejects.toThrow(says);
    expect(await everything()).toEqual(before);
  });
});

describe("a later release", () => {
  function releaseWith(migration) {
    const folder = fs.mkdtempSync(join(scratch, "release-"));
    fs.cpSync(migrationsFolder(), folder, { recursive: true });
    const journal = JSON.parse(fs.readFileSync(join(folder, "meta/_journal.json"), "utf8"));
    journal.entries.push({ when: journal.entries.at(-1).when + 1, tag: "later" });
    fs.writeFileSync(join(folder, "meta/_journal.json"), JSON.stringify(journal));
    fs.writeFileSync(join(folder, "later.sql"), migration);
    return folder;
  }
  const exclaim = "update programs set name = name || '!'";
  const names = async () => (await db.select().from(programs)).map(({ name }) => name);

  test("whose migration fails leaves the database as it was", async () => {
    const before = await everything();
    await expect(migrate(url, releaseWith(`${exclaim}--> statement-breakpoint\nselect 1 / 0`))).rejects.toThrow(/zero/);
    expect(await everything()).toEqual(before);
  });

  test("backs up, migrates once though three start at once, and shuts the older one out until a restore", async () => {
    vi.stubEnv("ROUNDTABLE_DATA", scratch);
    vi.spyOn(console, "error").mockImplementation(() => {});
    const [later, [name]] = [releaseWith(exclaim), await names()];
    await Promise.all([1, 2, 3].map(() => upgrade({ url, embedded: true }, later)));
    expect(await names()).toEqual([`${name}!`]);
    const made = fs.readdirSync(join(scratch, "backups"));
    expect(made).toEqual([expect.stringContaining("before-upgrade")]);
    await expect(migrate(url, migrationsFolder())).rejects.toThrow(/newer release/);

    await restore(join(scratch, "backups", made[0]), later);
    expect(await names()).toEqual([`${name}!`]);
    await restore(join(scratch, "backups", made[0]));
    await migrate(url, migrationsFolder());
    expect(await names()).toEqual([name]);
  });
});

test("there is a demo backup to open", () => expect(demoBackups()).not.toEqual([]));

test.each(demoBackups().map((path) => [basename(path), path]))(
  "%s opens, with every plan and draft",
  async (_, path) => {
    await restore(path);
    const { programId, userId } = (await db.select().from(members)).find(({ role }) => role === "director");
    const api = callerFor(db, userId);
    const plans = await api.plans.list({ programId });
    expect(plans.length).toBeGreaterThan(10);
    for (const { id: planId } of plans) {
      expect((await api.plans.get({ planId })).problem.format).toMatch(/^roundtable/);
      for (const { number } of await api.drafts.list({ planId })) {
        const { revision, entries } = await api.drafts.get({ planId, draft: number });
        expect(await api.plans.revision({ planId, revision })).toHaveProperty("format");
        expect(entries).not.toEqual([]);
      }
    }
    const published = await api.resident.plans({ programId });
    expect(published).not.toEqual([]);
    for (const { planId } of published) expect(await api.resident.schedule({ planId })).toBeTruthy();
  },
);
