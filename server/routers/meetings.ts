import { z } from "zod";
import { viewSchema } from "@/plans/meeting";
import { planProcedure, router } from "../core/trpc";
import { finishMeeting, listMeetings, startMeeting } from "../meetings/meeting";
import { listPresent, markPresent } from "../meetings/presence";

export const meetingsRouter = router({
  present: planProcedure("schedule").query(({ ctx, input }) => listPresent(ctx.db, input.planId)),

  here: planProcedure("schedule")
    .input(
      z.object({
        tabId: z.uuid(),
        view: viewSchema.nullable(),
        present: z.boolean().optional(),
        resume: z.boolean().optional(),
      }),
    )
    .mutation(({ ctx, input }) => markPresent(ctx.actor, input)),

  list: planProcedure("schedule").query(({ ctx, input }) => listMeetings(ctx.db, input.planId)),

  start: planProcedure("schedule").mutation(({ ctx, input }) => startMeeting(ctx.actor, input.planId)),

  finish: planProcedure("schedule").mutation(({ ctx, input }) => finishMeeting(ctx.actor, input.planId)),
});
