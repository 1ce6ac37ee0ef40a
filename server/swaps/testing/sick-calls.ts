import { smallProblem } from "@/plans/published/testing/small-month";
import { shift } from "../../publishing/testing/department";
import { runJobs } from "../../testing";
import { swappingDepartment } from "./department";

export const { rules: rest } = smallProblem();
export const staffed = (id, ...days) => ({
  id: `staff-${id}`,
  kind: "cover",
  shifts: [id],
  days: days.map((day) => `2027-03-${day}`),
  min: 1,
  max: 1,
});

/** The same department, with short ways to call in sick, repair and solve. */
export async function sickDepartment(db, lines, more) {
  const made = await swappingDepartment(db, lines, more);
  const { as, idOf } = made;
  const call = async (person, missed, planId = made.planId) => ({
    planId,
    person: await idOf(person),
    shift: shift(missed),
  });
  return {
    ...made,
    call,
    covers: async (...args) =>
      (await as.chief.publishing.covers(await call(...args))).map(({ name }) => name.slice(0, 3)).sort(),
    async repair(person, missed, planId) {
      const sick = await call(person, missed, planId);
      const asked = { ...sick, missed: [sick.shift] };
      const started = { ...asked, ...(await as.chief.publishing.startRepair(asked)) };
      await runJobs(db, { only: ["run"] });
      return { started, state: await as.chief.publishing.repair(started) };
    },
    async solve(planId) {
      const { runId } = await as.chief.runs.start({ planId, ask: { kind: "solve" }, seconds: 60 });
      await runJobs(db, { only: ["run"] });
      const [draft] = (await as.chief.runs.get({ planId, runId })).drafts;
      return { draft, breaches: (await as.chief.publishing.preview({ planId, draft })).breaches };
    },
  };
}
