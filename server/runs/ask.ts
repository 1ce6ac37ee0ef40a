import { z } from "zod";
import type { Tx } from "@/db/types";
import type { Brief } from "@/plans/brief";
import { entriesWithin, type DraftOrigin } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import { cellsSchema, entriesSchema } from "@/plans/shared/entry-schema";
import { date, id } from "@/plans/shared/schema";
import type { Task } from "@/solving/task-types";
import type { Author } from "../core/actor";
import { notFound, refused } from "../core/errors";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { refreshHistory } from "../months/history";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { inheritedBrief, lockedIn, lockedSchema, publishedBrief } from "./brief";
import { loadRun } from "./load";
import { startRun, stopRuns } from "./start";

const secondsSchema = z.number().min(0.1).max(600).optional();

/** What is on screen: a draft, its unsaved edits (`entries`), and what to keep. */
export const onScreenSchema = lockedSchema.extend({
  draft: z.int32().optional(),
  entries: entriesSchema.optional(),
  before: date.optional(),
  movePast: z.boolean().optional(),
});
export type OnScreen = z.infer<typeof onScreenSchema>;

/** What the workbench can ask of the solver. */
export const askSchema = onScreenSchema.extend({
  seconds: secondsSchema,
  seed: z.int32().min(0).optional(),
  ask: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("solve"), near: z.boolean().optional(), first: z.boolean().optional() }),
    z.object({ kind: z.literal("whyNot"), wanted: entriesSchema }),
    z.object({ kind: z.literal("alternatives"), count: z.int().min(1).max(4) }),
    z.object({ kind: z.literal("tradeOff"), x: id, y: id }),
  ]),
});
type Ask = z.infer<typeof askSchema>;

export const againSchema = z.object({
  runId: z.uuid(),
  seconds: secondsSchema,
  release: z.object({ unlock: cellsSchema.optional(), reopen: cellsSchema.optional() }).optional(),
});

const ASKS: Record<Ask["ask"]["kind"], { says: string; origin?: DraftOrigin }> = {
  solve: { says: "Started a solve", origin: "solve" },
  whyNot: { says: "Asked what an assignment would take" },
  alternatives: { says: "Asked for alternatives", origin: "alternative" },
  tradeOff: { says: "Asked for a trade-off curve" },
};

/** The schedule on screen, and the brief that goes with it. */
export async function readScreen(
  tx: Tx,
  { planId, plan }: Revision,
  screen: OnScreen,
): Promise<{ shown?: Entry[]; brief: Brief }> {
  const { draft: base, entries, before, movePast } = screen;
  const draft = base === undefined ? undefined : await loadDraft(tx, planId, base);
  const all = entries ?? draft?.entries;
  const shown = all && entriesWithin(plan.grid, all);
  return { shown, brief: { base, locks: lockedIn(screen, shown), before, movePast } };
}

export function askSolver(author: Author, input: Ask & { planId: string }): Promise<{ runId: string }> {
  const { planId, ask } = input;
  return write(author, async (tx) => {
    if (ASKS[ask.kind].origin) await refreshHistory(tx, author, planId);
    const revision = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
    const { shown, brief } = await readScreen(tx, revision, input);
    if (ask.kind === "solve") {
      const published = await publishedBrief(tx, author.programId, planId);
      // People have made plans around a published schedule. A seed asks for another arrangement.
      if (ask.near ?? (published.near && input.seed === undefined)) brief.near = shown ?? published.near;
      if (brief.near && !shown) brief.base = published.base;
    }
    const { says, origin } = ASKS[ask.kind];
    // Two cores are the norm, and someone is waiting: the search for each metric's reach starts again afterwards.
    if (origin) await stopRuns(tx, planId, { purpose: "reach" });
    const runId = await startRun(tx, author, {
      planId,
      revision: revision.number,
      task: taskFor(input, revision, shown),
      brief,
      origin,
      purpose: origin ? "workbench" : ask.kind,
    });
    const event = {
      action: `run.${ask.kind}`,
      says: says + (brief.movePast ? ", free to change the past" : ""),
      planId,
    };
    return { value: { runId }, event };
  });
}

function taskFor({ ask, seconds, seed = 1 }: Ask, { plan }: Revision, entries: Entry[] | undefined): Task {
  const control = { seconds: seconds ?? (ask.kind === "solve" ? 10 : 20), seed };
  switch (ask.kind) {
    case "solve":
      return { ...control, kind: "solve", first: ask.first };
    case "whyNot":
      return { ...control, kind: "whyNot", entries: entries ?? [], wanted: entriesWithin(plan.grid, ask.wanted) };
    case "alternatives":
      return { ...control, ...ask, from: entries };
    case "tradeOff":
      if (![ask.x, ask.y].every((metric) => plan.metrics.some(({ id }) => id === metric))) throw notFound("metric");
      return { ...control, ...ask, from: entries };
  }
}

/** Does a run's work again with its brief, under today's rules: after a way out, or for longer. */
export function askAgain(
  author: Author,
  { planId, runId: earlier, seconds, release }: z.infer<typeof againSchema> & { planId: string },
): Promise<{ runId: string }> {
  return write(author, async (tx) => {
    await refreshHistory(tx, author, planId);
    const { revision } = await lockPlan(tx, planId);
    const run = await loadRun(tx, planId, earlier);
    if (run.purpose !== "workbench") throw refused("Only a solve from the workbench can be repeated.");
    // It would otherwise wait behind the earlier run's search for further ways out.
    await stopRuns(tx, planId, { runId: earlier });
    await stopRuns(tx, planId, { purpose: "reach" });
    const runId = await startRun(tx, author, {
      planId,
      revision,
      task: { ...run.task, seconds: seconds ?? run.task.seconds },
      brief: inheritedBrief(run, release),
      origin: run.origin ?? undefined,
      name: run.name ?? undefined,
      purpose: run.purpose,
    });
    const says = `Solved again${release?.reopen?.length ? ", free to change part of the past" : ""}`;
    return { value: { runId }, event: { action: `run.${run.kind}`, says, planId } };
  });
}

export function stopRun(author: Author, planId: string, runId: string): Promise<void> {
  return write(author, async (tx) => {
    await loadRun(tx, planId, runId);
    await stopRuns(tx, planId, { runId });
    return { value: undefined, event: { action: "run.stop", says: "Stopped a solve", planId }, topics: ["runs"] };
  });
}
