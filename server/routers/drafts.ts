import { z } from "zod";
import { entriesSchema } from "@/plans/shared/entry-schema";
import { text } from "@/plans/shared/schema";
import { planProcedure, router } from "../core/trpc";
import { listDrafts, loadDraft } from "../drafts/load";
import { labelDraft, openTradeOffPoint, saveEdits } from "../drafts/save";
import { programClock } from "../publishing/clock";
import { listCurrent } from "../publishing/current";

export const draftsRouter = router({
  list: planProcedure("schedule").query(({ ctx, input }) => listDrafts(ctx.db, input.planId)),

  /** Null unless the plan is published. What began by `today` is what a solve keeps. */
  inForce: planProcedure("schedule").query(async ({ ctx, input }) => {
    const [published] = await listCurrent(ctx.db, ctx.actor.programId, { planId: input.planId });
    if (!published) return null;
    return { version: published.version, today: (await programClock(ctx.db, ctx.actor.programId)).today };
  }),

  /** The part of a draft that never changes. */
  get: planProcedure("schedule")
    .input(z.object({ draft: z.int32() }))
    .query(async ({ ctx, input }) => {
      const { number, revision, entries } = await loadDraft(ctx.db, input.planId, input.draft);
      return { number, revision, entries };
    }),

  saveEdits: planProcedure("schedule")
    .input(z.object({ parent: z.int32().optional(), entries: entriesSchema }))
    .mutation(({ ctx, input }) => saveEdits(ctx.actor, input)),

  fromTradeOff: planProcedure("schedule")
    .input(z.object({ runId: z.uuid(), point: z.int32().min(0) }))
    .mutation(({ ctx, input }) => openTradeOffPoint(ctx.actor, input)),

  label: planProcedure("schedule")
    .input(z.object({ draft: z.int32(), name: text.trim().max(200).optional(), starred: z.boolean().optional() }))
    .mutation(({ ctx, input }) => labelDraft(ctx.actor, input)),
});
