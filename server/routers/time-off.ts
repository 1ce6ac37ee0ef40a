import { z } from "zod";
import { WEEKDAYS } from "@/plans/shared/dates";
import { date, id, text } from "@/plans/shared/schema";
import { askSchema } from "@/plans/time-off/asking";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { lockedSchema } from "../runs/brief";
import { loadCurrent } from "../plans/load";
import { addRequest, confirmClinic, describeRequest, markDone, withdrawRequest } from "../time-off/ask";
import { loadBoard } from "../time-off/board";
import { decide, grantTheRest, undoDecisions } from "../time-off/decide";
import { listSheets, loadSheet } from "../time-off/sheet";
import { refreshStudy } from "../time-off/study";
import { listAnswers, loadWindow, remind, setWindow } from "../time-off/window";

/** About the caller's own requests. Naming a `person` takes the ability to schedule. */
const own = planProcedure("view").input(z.object({ person: id.optional() }));
const scheduling = planProcedure("schedule");
const status = z.enum(["open", "granted", "denied"]);

export const timeOffRouter = router({
  sheets: programProcedure("view").query(({ ctx }) => listSheets(ctx.actor)),
  sheet: own.query(({ ctx, input }) => loadSheet(ctx.actor, input)),
  ask: own.input(z.object({ ask: askSchema })).mutation(({ ctx, input }) => addRequest(ctx.actor, input)),
  describe: own
    .input(askSchema.pick({ reason: true, importance: true }).extend({ id }))
    .mutation(({ ctx, input }) => describeRequest(ctx.actor, input)),
  withdraw: own.input(z.object({ id })).mutation(({ ctx, input }) => withdrawRequest(ctx.actor, input)),
  confirmClinic: own
    .input(z.object({ days: z.array(z.enum(WEEKDAYS)).max(7).optional() }))
    .mutation(({ ctx, input }) => confirmClinic(ctx.actor, input)),
  done: own.mutation(({ ctx, input }) => markDone(ctx.actor, input)),

  collecting: scheduling.query(async ({ ctx: { db, actor }, input: { planId } }) => ({
    window: await loadWindow(db, actor.programId, planId),
    answers: await listAnswers(db, actor.programId, await loadCurrent(db, planId)),
  })),
  setWindow: scheduling
    .input(z.object({ open: z.boolean(), closesOn: date.optional() }))
    .mutation(({ ctx, input }) => setWindow(ctx.actor, input)),
  remind: scheduling.mutation(({ ctx, input }) => remind(ctx.actor, input.planId)),

  board: scheduling.query(({ ctx, input }) => loadBoard(ctx.db, ctx.actor.programId, input.planId)),
  study: scheduling
    .input(z.object({ again: z.boolean().optional() }))
    .mutation(({ ctx, input }) => refreshStudy(ctx.actor, input)),
  decide: scheduling
    .input(
      z.object({
        choices: z
          .array(z.object({ request: id, status, previous: status }))
          .min(1)
          .max(2000),
        note: text.max(500, "must be at most 500 characters").optional(),
      }),
    )
    .mutation(({ ctx, input }) => decide(ctx.actor, input)),
  undo: scheduling.input(z.object({ batch: z.uuid() })).mutation(({ ctx, input }) => undoDecisions(ctx.actor, input)),
  grantTheRest: scheduling.input(lockedSchema).mutation(({ ctx, input }) => grantTheRest(ctx.actor, input)),
});
