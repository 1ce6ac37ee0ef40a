import { z } from "zod";
import { questionSchema } from "@/plans/rooms/what-ifs";
import { planProcedure, router } from "../core/trpc";
import { adoptCase, previewAdoption } from "../rooms/adopt";
import { askWhatIf } from "../rooms/ask";
import { listWhatIfs, stopWhatIf } from "../rooms/what-ifs";
import { onScreenSchema } from "../runs/ask";

const oneWhatIf = z.object({ whatIfId: z.uuid() });
const oneCase = oneWhatIf.extend({ runId: z.uuid(), revision: z.int32().optional() });

export const roomsRouter = router({
  whatIfs: planProcedure("schedule").query(({ ctx, input }) => listWhatIfs(ctx.db, input.planId)),

  ask: planProcedure("schedule")
    .input(
      onScreenSchema.extend({
        question: questionSchema,
        seconds: z.number().min(0.1).max(600).default(10),
      }),
    )
    .mutation(({ ctx, input }) => askWhatIf(ctx.actor, input)),

  stop: planProcedure("schedule")
    .input(oneWhatIf)
    .mutation(({ ctx, input }) => stopWhatIf(ctx.actor, input)),

  /** A browser passes `revision` so as to ask again when the plan changes. */
  adoption: planProcedure("schedule")
    .input(oneCase)
    .query(({ ctx, input }) => previewAdoption(ctx.db, input)),

  adopt: planProcedure("schedule")
    .input(oneCase.extend({ solve: z.boolean().optional() }))
    .mutation(({ ctx, input }) => adoptCase(ctx.actor, input)),
});
