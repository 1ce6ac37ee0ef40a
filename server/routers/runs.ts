import { z } from "zod";
import { outlineOf } from "@/plans/brief-words";
import { id } from "@/plans/shared/schema";
import { planProcedure, router } from "../core/trpc";
import { againSchema, askAgain, askSchema, askSolver, stopRun } from "../runs/ask";
import { inheritedBrief } from "../runs/brief";
import { listRuns, loadRun } from "../runs/load";

const oneRun = z.object({ runId: z.uuid() });

export const runsRouter = router({
  list: planProcedure("schedule")
    .input(z.object({ purpose: id, limit: z.int().min(1).max(100).default(10) }))
    .query(({ ctx, input }) => listRuns(ctx.db, input.planId, input.purpose, input.limit)),

  /** `found` is the result or, until there is one, what it has found so far. */
  get: planProcedure("schedule")
    .input(oneRun)
    .query(async ({ ctx, input }) => {
      const stored = await loadRun(ctx.db, input.planId, input.runId);
      const { task, progress, ...run } = stored;
      const axes = task.kind === "tradeOff" ? { x: task.x, y: task.y } : undefined;
      return {
        ...run,
        seconds: task.seconds,
        brief: outlineOf(inheritedBrief(stored)),
        axes,
        found: run.result ?? progress,
        result: run.result && { status: run.result.status, proved: run.result.proved },
      };
    }),

  start: planProcedure("schedule")
    .input(askSchema)
    .mutation(({ ctx, input }) => askSolver(ctx.actor, input)),

  again: planProcedure("schedule")
    .input(againSchema)
    .mutation(({ ctx, input }) => askAgain(ctx.actor, input)),

  stop: planProcedure("schedule")
    .input(oneRun)
    .mutation(({ ctx, input }) => stopRun(ctx.actor, input.planId, input.runId)),
});
