import { operationsBetween } from "@/plans/difference";
import { withLeave, type Leave } from "@/plans/year/setup/leave";
import type { Actor } from "../core/actor";
import { notFound, refused } from "../core/errors";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { loadRevision, lockPlan } from "../plans/load";
import { revise } from "../plans/revise";
import { startRun, stopRuns } from "../runs/start";
import { yearOf } from "./load";

export interface LeaveInput extends Leave {
  planId: string;
  /** The draft to stay near. Without one, the leave is only recorded. */
  draft?: number;
  /** The first block in which anyone else may be moved. */
  firstFree: string;
}

const SECONDS = 10;

/** Records a leave, and solves again with the past locked and the fewest changes. */
export function takeLeave(actor: Actor, input: LeaveInput): Promise<{ runId: string | null }> {
  const { planId, person, from, to, firstFree, draft: parent } = input;
  return write<{ runId: string | null }>(actor, async (tx) => {
    const { problem, grid } = yearOf(await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision));
    const who = grid.people.find(({ id }) => id === person);
    const [first = -1, last = -1, free = -1] = [from, to, firstFree].map((id) =>
      grid.periods.findIndex((block) => block.id === id),
    );
    if (!who) throw notFound("resident");
    if (Math.min(first, last, free) < 0) throw notFound("block");
    if (last < first) throw refused("The leave ends before it starts.");

    const next = await revise(tx, actor, { planId, operations: operationsBetween(problem, withLeave(problem, input)) });
    const blocks = [...new Set([first, last])].map((index) => grid.periods[index]!.name).join(" to ");
    const event = {
      action: "year.leave",
      says: `Recorded a leave for ${who.name}, ${blocks}`,
      planId,
      data: { revision: next.number },
    };
    if (parent === undefined) return { value: { runId: null }, event };

    const near = (await loadDraft(tx, planId, parent)).entries;
    await stopRuns(tx, planId, { purpose: "reach" });
    const runId = await startRun(tx, actor, {
      planId,
      revision: next.number,
      purpose: "workbench",
      origin: "solve",
      name: `With ${who.name}'s leave`,
      brief: { base: parent, near, before: grid.periods[free]!.from, movePast: true },
      task: { kind: "solve", seconds: SECONDS, seed: 1 },
    });
    return { value: { runId }, event };
  });
}
