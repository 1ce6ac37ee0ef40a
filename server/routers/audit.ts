import { z } from "zod";
import { MEASURE_IDS } from "@/plans/month/audit/measures";
import { text } from "@/plans/shared/schema";
import { runningBalance, setBalance } from "../audit/balance";
import { behind } from "../audit/behind";
import { rangeSchema } from "../audit/export";
import { searchLog } from "../audit/log";
import { publishedMonths } from "../audit/months";
import { auditReport, auditTable } from "../audit/report";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { loadRevision } from "../plans/load";

const instant = z.iso
  .datetime()
  .transform((iso) => new Date(iso))
  .optional();

export const auditRouter = router({
  /** The calendar months for which something is published, earliest first. */
  months: programProcedure("audit").query(async ({ ctx, input }) =>
    [...new Set((await publishedMonths(ctx.db, input.programId)).map(({ month }) => month))].sort(),
  ),

  report: programProcedure("audit")
    .input(rangeSchema)
    .query(({ ctx, input }) => auditReport(ctx.db, input.programId, input)),

  behind: programProcedure("audit")
    .input(
      rangeSchema.extend({
        measure: z.enum(MEASURE_IDS),
        person: z.uuid().optional(),
        draftIds: z.array(z.uuid()).max(100).optional(),
      }),
    )
    .query(({ ctx, input }) => behind(ctx.db, input.programId, input)),

  table: programProcedure("audit").query(({ ctx, input }) => auditTable(ctx.db, input.programId)),

  log: programProcedure("audit")
    .input(z.object({ search: text.max(200).optional(), since: instant, until: instant, cursor: z.int().nullish() }))
    .query(({ ctx, input }) => searchLog(ctx.db, input.programId, { ...input, limit: 50 })),

  balance: planProcedure("schedule")
    .input(z.object({ revision: z.int32() }))
    .query(async ({ ctx, input }) =>
      runningBalance(ctx.db, ctx.actor.programId, await loadRevision(ctx.db, input.planId, input.revision)),
    ),

  setBalance: planProcedure("schedule")
    .input(z.object({ on: z.boolean() }))
    .mutation(({ ctx, input }) => setBalance(ctx.actor, input)),
});
