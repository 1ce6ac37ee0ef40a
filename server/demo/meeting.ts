import { Random } from "@/engine/random";
import { openMonth, type Month } from "@/plans/month";
import { addMonths } from "@/plans/month/setup/month-dates";
import { put } from "@/plans/operations";
import type { Pin } from "@/plans/problem";
import { candidatesFor } from "@/plans/review/candidates";
import { solvePlan } from "@/solving/solve";
import { postComment } from "../comments/post";
import { listReviewers } from "../comments/threads";
import type { Actor } from "../core/actor";
import { write } from "../core/write";
import type { Draft } from "../drafts/load";
import { labelDraft, saveEdits } from "../drafts/save";
import { storeDraft } from "../drafts/store";
import { finishMeeting, startMeeting } from "../meetings/meeting";
import { noteSeen } from "../meetings/presence";
import { changePlan } from "../plans/change";
import { createPlan } from "../plans/create";
import { loadCurrent } from "../plans/load";
import { programClock } from "../publishing/clock";
import { departmentMonth } from "./department";
import type { Demo } from "./step";

const DRAWS = 20;
const SLEEP_PIN: Pin = { id: "sleep", metric: "badSleep", of: "each", max: 0 };

/** The month after next, in the middle of its review: drafts, a pin, a hand edit, threads and a meeting's record. */
export async function seed(demo: Demo): Promise<void> {
  const { chief, scheduler } = demo.actors;
  const { planId } = await createPlan(chief, await drawMonth(demo));
  await startMeeting(chief, planId);
  const first = await solveDraft(scheduler, planId);
  await changePlan(chief, { planId, operations: [put("pins", SLEEP_PIN)] });
  const second = await solveDraft(chief, planId, first.number);
  await labelDraft(chief, { planId, draft: second.number, name: "No bad sleep", starred: true });

  const { plan } = await loadCurrent(chief.db, planId);
  const slot = second.entries.findLast(({ choice }) => choice === "8p") ?? second.entries[0]!;
  const taker = plan.grid.people
    .map(({ id }) => candidatesFor(plan, second.entries, slot)(id))
    .find(({ rules }) => !rules.length);
  if (taker?.entries) await saveEdits(scheduler, { planId, parent: second.number, entries: taker.entries });

  const name = (await listReviewers(chief.db, chief.programId)).find(({ id }) => id === chief.userId)?.name;
  const cell = { draft: second.number, person: slot.person, period: slot.period };
  const thread = await postComment(scheduler, {
    planId,
    ...cell,
    body: `@${name} there is an exam the next morning. Can someone else take this?`,
  });
  await postComment(chief, { planId, threadId: thread.id, body: "Yes. Try a hand edit, and we will compare the two." });
  await noteSeen(chief.db, planId, [{ userId: scheduler.userId, view: { compare: [first.number, second.number] } }]);
  await finishMeeting(chief, planId);
}

/** A drawn month can be impossible, and is then drawn again. */
async function drawMonth({ actors: { chief }, emails, today }: Demo): Promise<Month> {
  const { timeZone } = await programClock(chief.db, chief.programId);
  for (let seed = 1; seed <= DRAWS; seed++) {
    const drawn = departmentMonth(addMonths(today.slice(0, 7), 2), 12, emails.resident, timeZone, new Random(seed));
    const pins = drawn.pins?.filter(({ id }) => id !== "sleep") ?? [];
    const month = {
      ...drawn,
      name: `${drawn.name} (in review)`,
      pins,
      requests: drawn.requests?.map((request) => ({ ...request, status: "open" as const })),
    };
    const pinned = openMonth({ ...month, pins: [...pins, SLEEP_PIN] });
    if ((await solvePlan(pinned, { seconds: 20, seed, first: true })).status === "solved") return month;
  }
  throw new Error("The demo drew no month that can be staffed.");
}

async function solveDraft(actor: Actor, planId: string, parent?: number): Promise<Draft> {
  const revision = await loadCurrent(actor.db, planId);
  // It stops a second after its first schedule, however slow the machine is.
  let foundAt = Infinity;
  const result = await solvePlan(revision.plan, {
    seconds: 60,
    seed: 1,
    onSchedule: () => (foundAt = Math.min(foundAt, Date.now())),
    stopped: () => Date.now() > foundAt + 1000,
  });
  if (result.status !== "solved") throw new Error("The demo's month was not solved.");
  return write(actor, async (tx) => {
    const draft = await storeDraft(tx, actor, { revision, parent, entries: result.entries, origin: "solve" });
    return { value: draft, event: { action: "draft.solve", says: `Solved draft ${draft.number}`, planId } };
  });
}
