import type { Tx } from "@/db/types";
import { outside, type Brief } from "@/plans/brief";
import { operationsBetween } from "@/plans/difference";
import type { Plan } from "@/plans/planner";
import type { YearProblem } from "@/plans/year";
import { blocksSays, leaveEntries, leavesOf, type RecordedLeave } from "@/plans/year/leaves";
import { withLeave, withoutLeave, type Leave } from "@/plans/year/setup/leave";
import type { Actor } from "../core/actor";
import { conflict, notFound, one, refused } from "../core/errors";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { loadRevision, lockPlan } from "../plans/load";
import { revise } from "../plans/revise";
import { lockedIn, type Locked } from "../runs/brief";
import { startRun, stopRuns } from "../runs/start";
import { yearOf } from "./load";

export interface Solving extends Locked {
  planId: string;
  /** The draft to stay near. Without one, there is no solve. */
  draft?: number;
  /** The first block in which anyone else may be moved. Without one, whatever has begun stays as it was published. */
  firstFree?: string;
}

export interface LeaveInput extends Leave, Solving {
  /** The leave that this one replaces. */
  id?: string;
}

type Started = Promise<{ runId: string | null }>;

/** `says` is for the log, and `name` for the draft. */
type Edit = (plan: Plan<YearProblem>) => { problem: YearProblem; says: string; name: string };

const SECONDS = 10;

const nameIn = ({ grid }: Plan, person: string): string =>
  one(
    grid.people.filter(({ id }) => id === person),
    "resident",
  ).name;

function leaveIn({ problem }: Plan<YearProblem>, id: string): RecordedLeave {
  const leave = leavesOf(problem).find((each) => each.id === id);
  if (!leave) throw conflict("Someone has cancelled that leave. Close this, and record it again if it should stand.");
  return leave;
}

/** Records a leave, or changes one. */
export function takeLeave(actor: Actor, input: LeaveInput): Started {
  return editLeaves(actor, input, (plan) => {
    const { id, person, from, to } = input;
    const name = nameIn(plan, person);
    const { periods } = plan.grid;
    const [first = -1, last = -1] = [from, to].map((block) => periods.findIndex((period) => period.id === block));
    if (Math.min(first, last) < 0) throw notFound("block");
    if (last < first) throw refused("The leave ends before it starts.");
    if (id !== undefined && leaveIn(plan, id).person !== person)
      throw refused(`That leave is not ${name}'s. Cancel it, and record another.`);
    const blocks = [...new Set([first, last])].map((index) => periods[index]!.name).join(" to ");
    return {
      problem: withLeave(plan.problem, input, id),
      says: id === undefined ? `Recorded a leave for ${name}, ${blocks}` : `Changed the leave of ${name}: ${blocks}`,
      name: `With ${name}'s leave`,
    };
  });
}

export function cancelLeave(actor: Actor, input: Solving & { id: string }): Started {
  return editLeaves(actor, input, (plan) => {
    const { id, person, blocks } = leaveIn(plan, input.id);
    const name = nameIn(plan, person);
    return {
      problem: withoutLeave(plan.problem, id),
      says: `Cancelled the leave of ${name}, ${blocksSays(plan.problem, blocks)}`,
      name: `Without ${name}'s leave`,
    };
  });
}

/** Stores the edit, and solves again with the past kept and the fewest changes. */
function editLeaves(actor: Actor, input: Solving, edit: Edit): Started {
  const { planId, draft } = input;
  return write<{ runId: string | null }>(actor, async (tx) => {
    const plan = yearOf(await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision));
    const { problem, says, name } = edit(plan);
    const free = plan.grid.periods.find(({ id }) => id === input.firstFree);
    if (input.firstFree !== undefined && !free) throw notFound("block");
    const next = await revise(tx, actor, { planId, operations: operationsBetween(plan.problem, problem) });
    const event = { action: "year.leave", says, planId, data: { revision: next.number } };
    if (draft === undefined) return { value: { runId: null }, event };

    const near = await nearDraft(tx, planId, draft, problem, plan.problem);
    await stopRuns(tx, planId, { purpose: "reach" });
    const runId = await startRun(tx, actor, {
      planId,
      revision: next.number,
      purpose: "workbench",
      origin: "solve",
      name,
      brief: {
        ...near,
        locks: lockedIn(input, near.near),
        before: free?.from,
        movePast: free && true,
      },
      task: { kind: "solve", seconds: SECONDS, seed: 1 },
    });
    return { value: { runId }, event };
  });
}

/** A block that stops being leave needs a service, even one that is past. */
async function nearDraft(
  tx: Tx,
  planId: string,
  base: number,
  after: YearProblem,
  before: YearProblem,
): Promise<Brief> {
  const freed = outside(leaveEntries(before), leaveEntries(after)).map(({ person, period }) => ({ person, period }));
  return { base, near: (await loadDraft(tx, planId, base)).entries, freed };
}
