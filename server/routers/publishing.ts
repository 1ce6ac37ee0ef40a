import { z } from "zod";
import { shiftSchema } from "@/plans/month/swaps/swap";
import { entriesSchema } from "@/plans/shared/entry-schema";
import { date, text } from "@/plans/shared/schema";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { describeVersion, listVersions } from "../publishing/history";
import { previewPublishing } from "../publishing/preview";
import { publishDraft, withdrawPlan } from "../publishing/publish";
import { endAbsence } from "../swaps/absences";
import { coverShift, leaveOpen, listCovers } from "../swaps/cover";
import { publishRepair, repairState, startRepair } from "../swaps/repair";
import { listOut, listRemaining } from "../swaps/sick-call";

const reason = text.trim().max(1000);
const sickCall = z.object({ person: z.uuid(), shift: shiftSchema, until: date.optional() });
const absence = z.object({ person: z.uuid(), missed: z.array(shiftSchema).min(1).max(400), until: date.optional() });
const repair = absence.extend({ runId: z.uuid() });

export const publishingRouter = router({
  preview: planProcedure("publish")
    .input(z.object({ draft: z.int32() }))
    .query(({ ctx, input }) => previewPublishing(ctx.actor, input.planId, input.draft)),

  publish: planProcedure("publish")
    .input(
      z.object({
        draft: z.int32(),
        base: z.int32().optional(),
        reasons: z.record(z.string(), reason).optional(),
        reason: reason.optional(),
        note: reason.optional(),
      }),
    )
    .mutation(({ ctx, input }) => publishDraft(ctx.actor, input)),

  withdraw: planProcedure("publish").mutation(({ ctx, input }) => withdrawPlan(ctx.actor, input.planId)),

  versions: planProcedure("schedule").query(({ ctx, input }) => listVersions(ctx.db, input.planId)),

  version: planProcedure("schedule")
    .input(z.object({ version: z.int32().min(1) }))
    .query(({ ctx, input }) => describeVersion(ctx.db, input.planId, input.version)),

  remaining: planProcedure("publish")
    .input(z.object({ shared: z.boolean().optional() }))
    .query(({ ctx, input }) => listRemaining(ctx.actor, input.planId, input.shared)),

  out: programProcedure("publish").query(({ ctx }) => listOut(ctx.actor)),

  back: programProcedure("publish")
    .input(z.object({ absenceId: z.uuid() }))
    .mutation(({ ctx, input }) => endAbsence(ctx.actor, input.absenceId)),

  covers: planProcedure("publish")
    .input(sickCall)
    .query(({ ctx, input }) => listCovers(ctx.actor, input)),

  cover: planProcedure("publish")
    .input(sickCall.extend({ by: z.uuid() }))
    .mutation(({ ctx, input }) => coverShift(ctx.actor, input)),

  leaveOpen: planProcedure("publish")
    .input(sickCall)
    .mutation(({ ctx, input }) => leaveOpen(ctx.actor, input)),

  startRepair: planProcedure("publish")
    .input(absence.extend({ avoid: entriesSchema.optional(), seconds: z.number().min(0.1).max(600).optional() }))
    .mutation(({ ctx, input }) => startRepair(ctx.actor, input)),

  repair: planProcedure("publish")
    .input(repair)
    .query(({ ctx, input }) => repairState(ctx.actor, input)),

  publishRepair: planProcedure("publish")
    .input(repair)
    .mutation(({ ctx, input }) => publishRepair(ctx.actor, input)),
});
