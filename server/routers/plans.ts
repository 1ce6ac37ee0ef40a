import { z } from "zod";
import { readJson } from "@/files/json";
import { operationSchema } from "@/plans/operations";
import { id, text } from "@/plans/shared/schema";
import { accepted } from "../core/errors";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { archivePlan, changePlan, goBackToDraft } from "../plans/change";
import { createPlan } from "../plans/create";
import { EXAMPLE_KINDS, exampleProblem } from "../plans/examples";
import { listPlans } from "../plans/list";
import { loadPlanRow, loadRevision } from "../plans/load";

export const plansRouter = router({
  list: programProcedure("schedule").query(({ ctx, input }) => listPlans(ctx.db, input.programId)),

  /** The plan with its current problem. */
  get: planProcedure("schedule").query(async ({ ctx, input }) => {
    const row = await loadPlanRow(ctx.db, input.planId);
    const { plan, roster } = await loadRevision(ctx.db, row.id, row.revision);
    return { ...row, problem: plan.problem, roster };
  }),

  revision: planProcedure("schedule")
    .input(z.object({ revision: z.int32() }))
    .query(async ({ ctx, input }) => (await loadRevision(ctx.db, input.planId, input.revision)).plan.problem),

  create: programProcedure("schedule")
    .input(z.object({ problem: z.unknown() }))
    .mutation(({ ctx, input }) => createPlan(ctx.actor, input.problem)),

  fromFile: programProcedure("schedule")
    .input(z.object({ base64: z.string() }))
    .mutation(({ ctx, input }) => createPlan(ctx.actor, accepted(readJson(Buffer.from(input.base64, "base64"))))),

  fromExample: programProcedure("schedule")
    .input(z.object({ kind: z.enum(EXAMPLE_KINDS) }))
    .mutation(async ({ ctx, input }) => createPlan(ctx.actor, await exampleProblem(input.kind), { invented: true })),

  change: planProcedure("schedule")
    .input(
      z.object({
        base: z.int32(),
        operations: z.array(operationSchema).max(100_000),
        why: text.max(1000).optional(),
        /** Who people are, by their ids in the plan: an id on the roster, or null for someone other than before. */
        identities: z.record(id, z.uuid().nullable()).optional(),
      }),
    )
    .mutation(({ ctx, input }) => changePlan(ctx.actor, input)),

  goBack: planProcedure("schedule")
    .input(z.object({ base: z.int32(), draft: z.int32(), rules: z.boolean().default(false) }))
    .mutation(({ ctx, input }) => goBackToDraft(ctx.actor, input)),

  archive: planProcedure("publish")
    .input(z.object({ archived: z.boolean() }))
    .mutation(({ ctx, input }) => archivePlan(ctx.actor, input.planId, input.archived)),
});
