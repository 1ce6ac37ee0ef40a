import { z } from "zod";
import { entriesSchema } from "@/plans/shared/entry-schema";
import { date, id } from "@/plans/shared/schema";
import { planProcedure, router } from "../core/trpc";
import { lockedSchema } from "../runs/brief";
import { blocksDone } from "../years/done";
import { cancelLeave, takeLeave } from "../years/leave";
import { makeMonth } from "../years/make-month";
import { releaseRoster, rosterStatus, takeRoster } from "../years/month-roster";
import { setPattern, staffingOf, tryMonths } from "../years/staffing";

const scheduling = planProcedure("schedule");
const solving = lockedSchema.extend({ firstFree: id.optional(), draft: z.int32().optional() });

export const yearsRouter = router({
  takeLeave: scheduling
    .input(solving.extend({ id: id.optional(), person: id, from: id, to: id }))
    .mutation(({ ctx, input }) => takeLeave(ctx.actor, input)),

  cancelLeave: scheduling.input(solving.extend({ id })).mutation(({ ctx, input }) => cancelLeave(ctx.actor, input)),

  done: scheduling.input(z.object({ before: date })).query(({ ctx, input }) => blocksDone(ctx.actor, input)),

  staffing: scheduling.query(({ ctx, input }) => staffingOf(ctx.actor, input.planId)),

  setPattern: scheduling
    .input(z.object({ service: id, monthId: z.uuid().optional(), template: id.optional() }))
    .mutation(({ ctx, input }) => setPattern(ctx.actor, input)),

  tryMonths: scheduling
    .input(z.object({ service: id, entries: entriesSchema }))
    .mutation(({ ctx, input }) => tryMonths(ctx.actor, input)),

  makeMonth: scheduling
    .input(z.object({ service: id, from: date }))
    .mutation(({ ctx, input }) => makeMonth(ctx.actor, input)),

  /** In these three, `planId` is a month's. */
  roster: scheduling.query(({ ctx, input }) => rosterStatus(ctx.actor, input.planId)),

  takeRoster: scheduling
    .input(z.object({ yearId: z.uuid(), service: id }))
    .mutation(({ ctx, input }) => takeRoster(ctx.actor, input)),

  releaseRoster: scheduling.mutation(({ ctx, input }) => releaseRoster(ctx.actor, input.planId)),
});
