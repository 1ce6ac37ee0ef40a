import { z } from "zod";
import { id, text } from "@/plans/shared/schema";
import { postComment, resolveThread } from "../comments/post";
import { listReviewers, listThreads } from "../comments/threads";
import { planProcedure, programProcedure, router } from "../core/trpc";

export const commentsRouter = router({
  list: planProcedure("schedule").query(({ ctx, input }) => listThreads(ctx.db, input.planId)),

  reviewers: programProcedure("schedule").query(({ ctx, input }) => listReviewers(ctx.db, input.programId)),

  post: planProcedure("schedule")
    .input(
      z.object({
        body: text.trim().min(1, "must not be empty").max(5000, "must be at most 5,000 characters"),
        threadId: z.uuid().optional(),
        draft: z.int32().optional(),
        person: id.optional(),
        period: id.optional(),
      }),
    )
    .mutation(({ ctx, input }) => postComment(ctx.actor, input)),

  resolve: planProcedure("schedule")
    .input(z.object({ threadId: z.uuid(), resolved: z.boolean() }))
    .mutation(({ ctx, input }) => resolveThread(ctx.actor, input)),
});
