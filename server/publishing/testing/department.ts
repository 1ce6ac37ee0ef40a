import { afterEach, beforeAll, beforeEach, vi } from "vitest";
import { entries, smallProblem } from "@/plans/published/testing/small-month";
import { ensureBundle } from "@/scripts/bundle.js";
import { callerFor, makeMember, makeProgram } from "../../testing";

/** "9 7a" is the 7a shift on March 9. */
export const shift = (text) => (({ period, choice }) => ({ period, choice }))(entries(`- ${text}`)[0]);

/** Each test starts at 10:00 in Detroit on the first day of the small month. */
export function stopTheClock() {
  // Bundling clears out files by their age, so it must happen by the real clock.
  beforeAll(() => ensureBundle(), 120_000);
  beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: new Date("2027-03-08T15:00:00Z") }));
  afterEach(() => void vi.useRealTimers().unstubAllEnvs());
}

/** A program whose four residents, ana, ben, cai and dee, each have an account and an API in `as`. */
export async function makeDepartment(db) {
  const program = await makeProgram(db);
  const { programId, as } = program;
  const people = smallProblem().people.map((one) => ({
    ...one,
    email: `${one.id}.${programId.slice(0, 8)}@example.org`,
  }));
  const accounts = {};
  for (const { id, name, email } of people) {
    accounts[id] = await makeMember(db, programId, "resident", { name, email });
    as[id] = callerFor(db, accounts[id].id);
  }
  const draft = async (planId, lines) =>
    (await as.chief.drafts.saveEdits({ planId, entries: entries(...lines) })).draft;
  const create = async (more = {}) =>
    (await as.chief.plans.create({ programId, problem: smallProblem({ people, ...more }) })).planId;
  const republish = async (planId, lines, more = {}) =>
    as.chief.publishing.publish({ planId, draft: await draft(planId, lines), ...more });
  return {
    ...{ ...program, people, accounts, draft, create, republish },
    async publish(lines, more = {}) {
      const planId = await create(more);
      await republish(planId, lines);
      return planId;
    },
    /** Someone's id on the roster. */
    idOf: async (person) => (await as[person].resident.home({ programId })).me,
    /** What a resident has been told, by title. */
    told: async (person) => (await as[person].notifications.list({ programId })).map(({ title }) => title).sort(),
    /** The version in force, in the form that `publish` takes. */
    async published(planId) {
      const whole = await as.chief.resident.schedule({ planId });
      const first = (id) =>
        whole.people
          .find((one) => one.id === id)
          .name.slice(0, 3)
          .toLowerCase();
      return whole.entries
        .map(({ person, period, choice }) => `${first(person)} ${Number(period.slice(8))} ${choice}`)
        .sort();
    },
  };
}
