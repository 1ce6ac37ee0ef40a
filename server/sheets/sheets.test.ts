import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { put } from "@/plans/operations";
import { example, makeMember, makeProgram, testDb } from "@/server/testing";
import { downloadResponse } from "./download";
import { exportDraft } from "./export";

const db = await testDb();
const sample = (name) => readFileSync(`examples/sheets/${name}.csv`, "utf8");
const upload = (...contents) =>
  contents.map((content, index) => ({ name: `sheet${index + 1}`, base64: Buffer.from(content).toString("base64") }));

async function january(more = {}) {
  const program = await makeProgram(db);
  const { chief } = program.as;
  const { planId } = await chief.plans.create({
    programId: program.programId,
    problem: { ...example("month/emergency-january"), ...more },
  });
  const get = () => chief.plans.get({ planId });
  const change = async (...operations) => chief.plans.change({ planId, base: (await get()).revision, operations });
  const preview = (files, answers) => chief.sheets.preview({ planId, files, answers, keep: true });
  const store = async (files, answers) =>
    chief.sheets.import({ planId, files, answers, keep: true, base: (await get()).revision });
  return { ...program, planId, get, change, preview, store };
}

describe("importing in the browser", () => {
  test("a preview stores nothing, and a second import of the same sheets changes nothing", async () => {
    const { get, preview, store } = await january();
    const files = upload(sample("people"), sample("requests"));
    expect((await preview(files)).outcome.changes).toHaveLength(18);
    expect((await get()).revision).toBe(1);
    expect(await store(files)).toEqual({ changed: true, draft: undefined });
    expect(await store(files)).toEqual({ changed: false, draft: undefined });
    expect((await get()).problem.requests).toEqual(example("month/emergency-january").requests);
  });

  test("residents' own requests and the chief's decisions outlast a sheet that lacks or contradicts them", async () => {
    const { get, change, store } = await january();
    const [first, second] = example("month/emergency-january").requests;
    const own = { id: "own-1", person: "r02", from: "2027-01-05", reason: "Mine" };
    await change(
      put("requests", own),
      put("requests", { ...first, status: "denied" }),
      put("requests", { ...second, status: "granted" }),
    );
    await store(upload("Name,From,To,Status\nAmara Okoro,2027-01-28,2027-01-29,approved"), {
      "removal:requests:q3": "keep",
      "removal:requests:q4": "remove",
    });
    const after = (await get()).problem.requests.map(({ id, status }) => `${id} ${status ?? "open"}`);
    expect(after.slice(0, 4)).toEqual(["q1 denied", "q2 granted", "q3 open", "q5 open"]);
    expect(after).toContain("own-1 open");
  });

  test("a caller that does not ask to keep what the sheets lack has it removed", async () => {
    const { planId, as, get } = await january();
    await as.chief.sheets.import({ planId, base: 1, files: upload(sample("people").replace(/Ben Adler.*\r?\n/, "")) });
    expect((await get()).problem.people.map(({ name }) => name)).not.toContain("Ben Adler");
  });

  test("newcomers and a late request are added, and nobody else is removed", async () => {
    const { get, store } = await january();
    const before = (await get()).problem;
    await store(upload("Name,Level\nAl Ames,1\nBo Burr,2", "Name,From,Reason\nBen Adler,2027-01-06,Exam"));
    const { people, requests } = (await get()).problem;
    expect(people).toEqual(expect.arrayContaining(before.people));
    expect([people.length, requests.length]).toEqual([before.people.length + 2, before.requests.length + 1]);
  });

  test("someone who has left is previewed as a removal, and a rule that names them is flagged", async () => {
    const { change, preview } = await january();
    await change(
      put("rules", { id: "ben", kind: "forbid", name: "No nights for Ben", who: ["r02"], shifts: ["night"] }),
    );
    const files = upload(sample("people").replace(/Ben Adler.*\r?\n/, ""));
    const { readings, outcome } = await preview(files, { "removal:people:r02": "remove" });
    expect(readings.filter(({ topic }) => topic === "removal").map(({ written }) => written)).toEqual(["Ben Adler"]);
    expect(outcome.flagged).toEqual([{ place: "No nights for Ben", says: "names Ben Adler, who has left" }]);
    expect(outcome.changes).toContain("Removed the request: Ben Adler off Jan 22");
  });

  test("an open question or a stale preview stores nothing", async () => {
    const { as, planId, get, store } = await january();
    await expect(store(upload("Name,From\nAmara Okora,2027-01-04"))).rejects.toThrow(
      /row 2.*did you mean "Amara Okoro"/,
    );
    await expect(as.chief.sheets.import({ planId, base: 0, files: upload(sample("people")) })).rejects.toMatchObject({
      code: "CONFLICT",
    });
    expect((await get()).revision).toBe(1);
  });

  test("a schedule becomes a draft, whose export imports back, and which Table 1 shows as made by hand", async () => {
    const { as, users, programId, planId, store } = await january({ name: 'Jan/"27"\r\nÉté' });
    expect((await store(upload(sample("schedule-by-person")))).draft).toBe(1);
    const response = await downloadResponse(() =>
      exportDraft({ db, userId: users.scheduler.id }, planId, new URLSearchParams("draft=1")),
    );
    expect(response.headers.get("content-disposition")).toMatch(
      /^attachment; filename="Jan 27 _t_, draft 1.xlsx"; filename\*=UTF-8''Jan%2027%20%C3%89/,
    );
    await store(upload(await response.arrayBuffer()));
    const [one, two] = [
      await as.chief.drafts.get({ planId, draft: 1 }),
      await as.chief.drafts.get({ planId, draft: 2 }),
    ];
    expect(two.entries).toEqual(one.entries);
    const { metrics } = example("month/emergency-january.result");
    const [{ byHand, cells }] = await as.director.audit.table({ programId });
    expect({ byHand, ...cells[6] }).toMatchObject({
      byHand: true,
      published: false,
      badSleep: metrics.badSleep.total,
      postClinic: metrics.postClinic.total,
    });
    const refused = await downloadResponse(() =>
      exportDraft({ db, userId: users.resident.id }, planId, new URLSearchParams("draft=1")),
    );
    expect(refused.status).toBe(403);
  });
});

describe("the roster", () => {
  const lines = "Okoro, Amara <Amara@example.org>, PGY-3, Peds\nBen Adler, ben@example.org, R1\nCy Cole";
  async function filled() {
    const program = await makeProgram(db);
    const { programId, as } = program;
    await as.chief.roster.add({ programId, files: upload(lines) });
    const list = async () => (await as.director.roster.list({ programId })).people;
    return { ...program, list, people: await list() };
  }

  test("takes typed lines or a sheet, and adds nobody twice", async () => {
    const { as, programId, list } = await filled();
    await as.chief.roster.add({ programId, files: upload("Resident\tE-mail\nCOLE, CY\tcy@example.org\nBen Adler\t") });
    expect((await list()).map(({ name, email, level, track }) => [name, email, level, track])).toEqual([
      ["Amara Okoro", "amara@example.org", 3, "peds"],
      ["Ben Adler", "ben@example.org", 1, null],
      ["Cy Cole", "cy@example.org", null, null],
    ]);
  });

  test("promotes once, and keeps graduates", async () => {
    const {
      as,
      programId,
      list,
      people: [amara, ben],
    } = await filled();
    const promotion = { programId, moving: [{ id: ben.id, level: 1 }], graduating: [amara.id] };
    await as.chief.roster.promote(promotion);
    await expect(as.director.roster.promote(promotion)).rejects.toMatchObject({ code: "CONFLICT" });
    expect((await list()).map(({ level, retiredAt }) => [level, retiredAt !== null])).toEqual([
      [3, true],
      [2, false],
      [null, false],
    ]);
  });

  test("hands over to a member and to someone new; a chief steps down only by their own choice", async () => {
    const {
      as,
      users,
      programId,
      list,
      people: [amara, ben],
    } = await filled();
    await makeMember(db, programId, "resident", { email: "ben@example.org" });
    const other = await makeMember(db, programId, "chief");
    const handover = { programId, incoming: [amara.id, ben.id] };
    await expect(as.chief.roster.handOver({ ...handover, outgoing: [other.id] })).rejects.toMatchObject({
      code: "FORBIDDEN",
    });
    const invited = await as.chief.roster.handOver({ ...handover, outgoing: [users.chief.id] });
    expect(invited.map(({ email }) => email)).toEqual(["amara@example.org"]);
    expect((await list()).slice(0, 2)).toMatchObject([{ invited: true }, { role: "chief" }]);
    await expect(as.chief.roster.list({ programId })).rejects.toMatchObject({ code: "FORBIDDEN" });
  });

  test("does not reach another program's people", async () => {
    const [ours, theirs] = [await filled(), await filled()];
    const retiring = ours.as.chief.roster.retire({
      programId: ours.programId,
      ids: [theirs.people[0].id],
      retired: true,
    });
    await expect(retiring).rejects.toMatchObject({ code: "NOT_FOUND" });
  });
});
