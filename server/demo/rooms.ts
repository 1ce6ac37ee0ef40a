import type { RoomsProblem } from "@/plans/rooms";
import { halfDayId } from "@/plans/rooms/half-days";
import { followingPlan, mondayAfter } from "@/plans/rooms/setup/templates";
import { shortDate } from "@/plans/shared/dates";
import { solvePlan } from "@/solving/solve";
import { write } from "../core/write";
import { storeDraft } from "../drafts/store";
import { exampleProblem } from "../plans/examples";
import { insertPlan } from "../plans/revise";
import type { Demo } from "./step";

const SECONDS = 2;

/** The orthopedic department's next four weeks, with a first draft to put what-ifs to. */
export async function seed({ actors, today }: Demo): Promise<void> {
  const example = (await exampleProblem("rooms")) as RoomsProblem;
  const from = mondayAfter(today);
  const heading = { name: `Orthopedic surgery, four weeks from ${shortDate(from)}`, from, timeZone: "America/Denver" };
  const schedule = (example.requests ?? []).map(({ person, date, half, roomType }) => ({
    person,
    period: halfDayId(date, half),
    choice: roomType,
  }));
  const author = actors.scheduler;
  const revision = await write(author, async (tx) => {
    const value = await insertPlan(tx, author, followingPlan(example, heading, { repeat: true, schedule }));
    return { value, event: { action: "plan.create", says: `Created “${heading.name}”`, planId: value.planId } };
  });

  // However slow the machine, the search goes on until it has a schedule.
  const until = performance.now() + 1000 * SECONDS;
  let found = false;
  const stopped = (): boolean => found && performance.now() > until;
  const result = await solvePlan(revision.plan, { seconds: 60, seed: 1, stopped, onSchedule: () => (found = true) });
  if (result.status !== "solved") return;
  await write(author, async (tx) => {
    const { entries, proved, bound } = result;
    const { number } = await storeDraft(tx, author, { revision, entries, proved, bound, origin: "solve" });
    return {
      value: undefined,
      event: { action: "draft.solve", says: `Solved draft ${number}`, planId: revision.planId },
    };
  });
}
