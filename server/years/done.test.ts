import { expect, test } from "vitest";
import { makeProgram, runJobs, testDb } from "@/server/testing";
import { loadCurrent } from "../plans/load";

const db = await testDb();

test("the next year's residents come with their earlier blocks and those that were published", async () => {
  const { programId, as } = await makeProgram(db);
  const problem = {
    format: "roundtable/year@1",
    blocks: [
      { id: "jul", from: "2027-07-01", to: "2027-07-31" },
      { id: "aug", from: "2027-08-01", to: "2027-08-31" },
    ],
    services: [{ id: "wards" }, { id: "icu" }],
    people: [{ id: "ann", name: "Ann Ash", done: { wards: 3, icu: 1 } }],
    rules: [{ id: "on-wards", kind: "count", services: ["wards"], min: 2 }],
  };
  const { planId } = await as.chief.plans.create({ programId, problem });
  const { ann } = (await loadCurrent(db, planId)).roster;
  const done = (before) => as.chief.years.done({ planId, before });
  await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60 });
  await runJobs(db, { only: ["run"] });
  expect(await done("2028-07-01")).toEqual({ [ann]: { wards: 3, icu: 1 } });

  await as.chief.publishing.publish({ planId, draft: 1 });
  expect(await done("2028-07-01")).toEqual({ [ann]: { wards: 5, icu: 1 } });
  expect(await done("2027-08-01")).toEqual({ [ann]: { wards: 4, icu: 1 } });
  await expect(as.resident.years.done({ planId, before: "2028-07-01" })).rejects.toMatchObject({ code: "FORBIDDEN" });
});
