import { put } from "@/plans/operations";
import { makeDepartment } from "../../publishing/testing/department";

export const upload = (text) => [{ name: "people.csv", base64: Buffer.from(text).toString("base64") }];

/** The small department, with ways to read and change its roster and its plans' people. */
export async function rosterProgram(db) {
  const department = await makeDepartment(db);
  const { as, programId } = department;
  const roster = async () => (await as.chief.roster.list({ programId })).people;
  const get = (planId) => as.chief.plans.get({ planId });
  const change = async (planId, operations, { by = "chief", ...more } = {}) =>
    as[by].plans.change({ planId, base: (await get(planId)).revision, operations, ...more });
  const person = async (planId, id) => (await get(planId)).problem.people.find((one) => one.id === id);
  const record = async (name) => (await roster()).find((one) => one.name === name);
  return {
    ...department,
    roster,
    get,
    change,
    person,
    record,
    /** As a plan's form does. */
    retype: async (planId, id, fields, how) =>
      change(planId, [put("people", { ...(await person(planId, id)), id, ...fields })], how),
    /** As the roster's form does. */
    async edit(name, fields) {
      const { id, ...was } = await record(name);
      await as.chief.roster.edit({ programId, id, details: { ...was, ...fields } });
    },
    importInto: async (planId, text, answers, by = "chief") =>
      as[by].sheets.import({ planId, base: (await get(planId)).revision, files: upload(text), answers }),
  };
}

export const APRIL = { name: "April", from: "2027-04-01", to: "2027-04-14" };
export const FEBRUARY = { name: "February", from: "2027-02-01", to: "2027-02-14" };
export const JULY = { name: "July", from: "2027-07-01", to: "2027-07-14" };
export const YEAR = { from: "2026-07", to: "2027-06" };
