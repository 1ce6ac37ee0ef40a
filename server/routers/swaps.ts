import { z } from "zod";
import { shiftSchema } from "@/plans/month/swaps/swap";
import { text } from "@/plans/shared/schema";
import { planProcedure, programProcedure, router } from "../core/trpc";
import { acceptSwap, declineSwap, withdrawSwap } from "../swaps/answer";
import { approveSwap, refuseSwap } from "../swaps/decide";
import { listOwnSwaps, listWaitingSwaps } from "../swaps/list";
import { setLetThrough } from "../swaps/load";
import { offerSwap } from "../swaps/offer";
import { listOfferable, listReturns, listTakers } from "../swaps/options";

const note = text.trim().max(500).optional();
const oneSwap = z.object({ swapId: z.uuid() });
const giving = z.object({ give: shiftSchema });

export const swapsRouter = router({
  own: programProcedure("view").query(({ ctx }) => listOwnSwaps(ctx.actor)),

  offerable: programProcedure("view").query(({ ctx }) => listOfferable(ctx.actor)),

  takers: planProcedure("view")
    .input(giving.extend({ trade: z.boolean() }))
    .query(({ ctx, input }) => listTakers(ctx.actor, input)),

  returns: planProcedure("view")
    .input(giving.extend({ to: z.uuid() }))
    .query(({ ctx, input }) => listReturns(ctx.actor, input)),

  offer: planProcedure("view")
    .input(
      giving.extend({ to: z.uuid().optional(), take: shiftSchema.optional(), trade: z.boolean().optional(), note }),
    )
    .mutation(({ ctx, input }) => offerSwap(ctx.actor, input)),

  accept: programProcedure("view")
    .input(oneSwap)
    .mutation(({ ctx, input }) => acceptSwap(ctx.actor, input.swapId)),

  decline: programProcedure("view")
    .input(oneSwap)
    .mutation(({ ctx, input }) => declineSwap(ctx.actor, input.swapId)),

  withdraw: programProcedure("view")
    .input(oneSwap)
    .mutation(({ ctx, input }) => withdrawSwap(ctx.actor, input.swapId)),

  waiting: programProcedure("publish").query(({ ctx }) => listWaitingSwaps(ctx.actor)),

  approve: programProcedure("publish")
    .input(oneSwap.extend({ answer: note, seen: z.array(z.string()).max(5000).optional() }))
    .mutation(({ ctx, input }) => approveSwap(ctx.actor, input)),

  refuse: programProcedure("publish")
    .input(oneSwap.extend({ answer: note }))
    .mutation(({ ctx, input }) => refuseSwap(ctx.actor, input)),

  letThrough: programProcedure("publish")
    .input(z.object({ on: z.boolean() }))
    .mutation(({ ctx, input }) => setLetThrough(ctx.actor, input.on)),
});
