import { z } from "zod";
import { entriesWithin } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import { cellSchema, entriesSchema } from "@/plans/shared/entry-schema";
import { id } from "@/plans/shared/schema";
import type { Task } from "@/solving/task-types";
import type { Author } from "../core/actor";
import { notFound } from "../core/errors";
import { write } from "../core/write";
import { loadDraft } from "../drafts/load";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { loadRun } from "./load";
import { startRun, stopRuns } from "./start";

/** What the workbench can ask of the solver. `draft` is the one on screen, and `entries` its unsaved edits. */
export const askSchema = z.object({
  draft: z.int32().optional(),
  entries: entriesSchema.optional(),
  locked: z.array(cellSchema).max(400_000).optional(),
  seconds: z.number().min(0.1).max(600).optional(),
  seed: z.int32().min(0).optional(),
  ask: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("solve"), near: z.boolean().optional(), first: z.boolean().optional() }),
    z.object({ kind: z.literal("whyNot"), wanted: entriesSchema }),
    z.object({ kind: z.literal("alternatives"), count: z.int().min(1).max(4) }),
    z.object({ kind: z.literal("tradeOff"), x: id, y: id }),
  ]),
});
type Ask = z.infer<typeof askSchema>;

const SAYS = {
  solve: "Started a solve",
  whyNot: "Asked what an assignment would take",
  alternatives: "Asked for alternatives",
  tradeOff: "Asked for a trade-off curve",
};

export function askSolver(author: Author, input: Ask & { planId: string }): Promise<{ runId: string }> {
  const { planId, draft: parent, ask } = input;
  return write(author, async (tx) => {
    const revision = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
    const draft = parent === undefined ? undefined : await loadDraft(tx, planId, parent);
    const shown = input.entries ?? draft?.entries;
    const task = taskFor(input, revision, shown && entriesWithin(revision.plan.grid, shown));
    const keep = ask.kind === "solve" || ask.kind === "alternatives";
    // Two cores are the norm, and someone is waiting: the search for each metric's reach starts again afterwards.
    if (keep) await stopRuns(tx, planId, { purpose: "reach" });
    const runId = await startRun(tx, author, {
      planId,
      revision: revision.number,
      task,
      parent,
      keep,
      purpose: keep ? "workbench" : ask.kind,
    });
    return { value: { runId }, event: { action: `run.${ask.kind}`, says: SAYS[ask.kind], planId } };
  });
}

function taskFor({ ask, locked, seconds, seed = 1 }: Ask, { plan }: Revision, entries: Entry[] | undefined): Task {
  const locks = locked?.length ? { cells: locked, entries: entries ?? [] } : undefined;
  const control = { seconds: seconds ?? (ask.kind === "solve" ? 10 : 20), seed };
  switch (ask.kind) {
    case "solve":
      return { ...control, kind: "solve", first: ask.first, near: ask.near ? entries : undefined, locks };
    case "whyNot":
      return {
        ...control,
        kind: "whyNot",
        entries: entries ?? [],
        wanted: entriesWithin(plan.grid, ask.wanted),
        locks,
      };
    case "alternatives":
      return { ...control, ...ask, from: entries };
    case "tradeOff":
      if (![ask.x, ask.y].every((metric) => plan.metrics.some(({ id }) => id === metric))) throw notFound("metric");
      return { ...control, ...ask, from: entries };
  }
}

export function stopRun(author: Author, planId: string, runId: string): Promise<void> {
  return write(author, async (tx) => {
    await loadRun(tx, planId, runId);
    await stopRuns(tx, planId, { runId });
    return { value: undefined, event: { action: "run.stop", says: "Stopped a solve", planId }, topics: ["runs"] };
  });
}
