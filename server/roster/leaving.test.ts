import { expect, test } from "vitest";
import { entries, smallMonth, smallProblem } from "@/plans/published/testing/small-month";
import { removedWork } from "@/plans/review/removed-work";
import { stopTheClock } from "../publishing/testing/department";
import { runJobs, testDb } from "../testing";
import { rosterProgram } from "./testing/program";

const db = await testDb();
stopTheClock();

test("whoever takes someone's place gets none of their requests, reasons or rules, and the first is told", async () => {
  const { as, programId, people, create, get, retype } = await rosterProgram(db);
  const planId = await create({
    people: people.slice(0, 3),
    requests: [{ id: "own-1", person: "ana", from: "2027-03-10", status: "granted", reason: "Dentist" }],
    rules: [{ id: "hers", kind: "forbid", who: ["ana"], shifts: ["night"] }],
  });
  await as.chief.timeOff.setWindow({ planId, open: true });
  await retype(planId, "ana", { name: people[3].name, email: people[3].email }, { identities: { ana: null } });
  expect((await as.dee.timeOff.sheet({ planId })).requests).toEqual([]);
  expect((await get(planId)).problem.rules ?? []).toEqual([]);
  const lines = (await as.ana.notifications.list({ programId })).flatMap((notice) => notice.lines);
  expect(lines).toContain("Removed by a chief: Off Mar 10");
});

test("retiring someone with published shifts ahead says so, and the next solve gives only those to others", async () => {
  const { as, programId, publish, idOf, told } = await rosterProgram(db);
  const rules = [{ id: "staffed", kind: "cover", shifts: ["7a"], days: ["2027-03-08", "2027-03-12"], min: 1 }];
  const planId = await publish(["ana 8 7a", "ana 12 7a"], { rules });
  const { warnings } = await as.chief.roster.retire({ programId, ids: [await idOf("ana")], retired: true });
  expect(warnings).toEqual(["Ana Ruiz has retired, and still has 1 shift in Small month"]);
  expect(await told("scheduler")).toEqual(warnings);

  await as.chief.runs.start({ planId, draft: 1, ask: { kind: "solve" }, seconds: 60 });
  await runJobs(db, { only: ["run"] });
  const solved = await as.chief.drafts.get({ planId, draft: 2 });
  expect(solved.entries.filter(({ person }) => person === "ana")).toEqual(entries("ana 8 7a"));
});

test("removing someone warns of the published shifts that go with them, and of those already worked", () => {
  const [before, after] = [smallMonth(), smallMonth({ people: smallProblem().people.slice(1) })];
  const published = entries("ana 8 7a", "ana 12 7a", "ben 9 7a");
  expect(removedWork(before, after, published, "2027-03-10")).toMatch(/lack 2 .* 1 already worked.* a last date/);
  expect(removedWork(before, after, published, "2027-03-01")).not.toMatch(/worked/);
  expect(removedWork(before, before, published, "2027-03-10")).toBeUndefined();
});
