import { z } from "zod";
import { id, text } from "@/plans/shared/schema";
import { deleteComment, editComment, moveThread } from "../comments/change";
import { postComment, resolveThread } from "../comments/post";
import { listReviewers, listThreads } from "../comments/threads";
import { planProcedure, programProcedure, router } from "../core/trpc";

const body = text.trim().min(1, "must not be empty").max(5000, "must be at most 5,000 characters");
const anchor = z.object({ draft: z.int32().optional(), person: id.optional(), period: id.optional() });

export const commentsRouter = router({
  list: planProcedure("schedule").query(({ ctx, input }) => listThreads(ctx.db, input.planId)),

  reviewers: programProcedure("schedule").query(({ ctx, input }) => listReviewers(ctx.db, input.programId)),

  post: planProcedure("schedule")
    .input(anchor.extend({ body, threadId: z.uuid().optional(), reopen: z.boolean().optional() }))
    .mutation(({ ctx, input }) => postComment(ctx.actor, input)),

  edit: planProcedure("schedule")
    .input(z.object({ commentId: z.uuid(), body }))
    .mutation(({ ctx, input }) => editComment(ctx.actor, input)),

  move: planProcedure("schedule")
    .input(anchor.extend({ commentId: z.uuid() }))
    .mutation(({ ctx, input }) => moveThread(ctx.actor, input)),

  delete: planProcedure("schedule")
    .input(z.object({ commentId: z.uuid() }))
    .mutation(({ ctx, input }) => deleteComment(ctx.actor, input)),

  resolve: planProcedure("schedule")
    .input(z.object({ threadId: z.uuid(), resolved: z.boolean() }))
    .mutation(({ ctx, input }) => resolveThread(ctx.actor, input)),
});
