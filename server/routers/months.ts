import { z } from "zod";
import { LIMITS } from "@/plans/month";
import { id, text } from "@/plans/shared/schema";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { historyStatus, stopFollowing, takeHistory } from "../months/history";
import { beforeNext, createNextMonth } from "../months/next";
import { activeRoster, pinSuggestions } from "../months/suggestions";

const nextInput = z.object({
  name: text.max(200).optional(),
  step: z.enum(["month", "block"]).optional(),
  balance: z.boolean().optional(),
  continuing: z.array(id).max(LIMITS.people).optional(),
  answers: z.record(z.string(), z.enum(["drop", "keep", "repeat"])).optional(),
});

export const monthsRouter = router({
  beforeNext: planProcedure("schedule").query(({ ctx, input }) => beforeNext(ctx.actor, input.planId)),

  next: planProcedure("schedule")
    .input(nextInput)
    .mutation(({ ctx, input }) => createNextMonth(ctx.actor, input)),

  history: planProcedure("schedule").query(({ ctx, input }) => historyStatus(ctx.actor, input.planId)),

  takeHistory: planProcedure("schedule")
    .input(z.object({ previousId: z.uuid() }))
    .mutation(({ ctx, input }) => takeHistory(ctx.actor, input)),

  stopFollowing: planProcedure("schedule").mutation(({ ctx, input }) => stopFollowing(ctx.actor, input.planId)),

  suggestedPins: planProcedure("schedule").query(({ ctx, input }) => pinSuggestions(ctx.actor, input.planId)),

  roster: programProcedure("schedule").query(({ ctx }) => activeRoster(ctx.actor)),
});
