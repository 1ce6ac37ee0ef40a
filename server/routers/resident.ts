import { z } from "zod";
import { FEED_SCOPES } from "@/plans/published/records";
import { isMonthName } from "@/plans/published/times";
import { date } from "@/plans/shared/schema";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { createLink, listLinks, renewLink, revokeLink } from "../feeds/links";
import { listCurrent } from "../publishing/current";
import { loadDay, loadWholeSchedule } from "../resident/everyone";
import { loadHome, loadOwnMonth } from "../resident/own";

const month = z.string().refine(isMonthName, "must be a month in the form YYYY-MM");
const link = z.object({ scope: z.enum(FEED_SCOPES) });

export const residentRouter = router({
  home: programProcedure("view").query(({ ctx }) => loadHome(ctx.actor)),

  month: programProcedure("view")
    .input(z.object({ month: month.optional() }))
    .query(({ ctx, input }) => loadOwnMonth(ctx.actor, input.month)),

  day: programProcedure("view")
    .input(z.object({ date: date.refine((day) => day >= "1000", "is too long ago").optional() }))
    .query(({ ctx, input }) => loadDay(ctx.actor, input.date)),

  plans: programProcedure("view").query(({ ctx, input }) => listCurrent(ctx.db, input.programId)),

  schedule: planProcedure("view")
    .input(z.object({ version: z.int32().min(1).optional() }))
    .query(({ ctx, input }) => loadWholeSchedule(ctx.actor, input.planId, input.version)),

  links: programProcedure("view").query(({ ctx }) => listLinks(ctx.actor)),

  createLink: programProcedure("view")
    .input(link)
    .mutation(({ ctx, input }) => createLink(ctx.actor, input.scope)),

  renewLink: programProcedure("view")
    .input(link)
    .mutation(({ ctx, input }) => renewLink(ctx.actor, input.scope)),

  revokeLink: programProcedure("view")
    .input(link)
    .mutation(({ ctx, input }) => revokeLink(ctx.actor, input.scope)),
});
