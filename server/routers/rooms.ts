import { z } from "zod";
import { questionSchema } from "@/plans/rooms/what-ifs";
import { planProcedure, router } from "../core/trpc";
import { askWhatIf } from "../rooms/ask";
import { adoptCase, listWhatIfs, stopWhatIf } from "../rooms/what-ifs";

const oneWhatIf = z.object({ whatIfId: z.uuid() });

export const roomsRouter = router({
  whatIfs: planProcedure("schedule").query(({ ctx, input }) => listWhatIfs(ctx.db, input.planId)),

  ask: planProcedure("schedule")
    .input(
      z.object({
        question: questionSchema,
        draft: z.int32().optional(),
        seconds: z.number().min(0.1).max(600).default(10),
      }),
    )
    .mutation(({ ctx, input }) => askWhatIf(ctx.actor, input)),

  stop: planProcedure("schedule")
    .input(oneWhatIf)
    .mutation(({ ctx, input }) => stopWhatIf(ctx.actor, input)),

  adopt: planProcedure("schedule")
    .input(oneWhatIf.extend({ runId: z.uuid() }))
    .mutation(({ ctx, input }) => adoptCase(ctx.actor, input)),
});
