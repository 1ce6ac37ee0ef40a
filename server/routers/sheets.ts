import { z } from "zod";
import { planProcedure, router } from "../core/trpc";
import { previewImport, storeImport } from "../sheets/import";
import { importSchema } from "../sheets/upload";

export const sheetsRouter = router({
  /** It changes nothing, and is a mutation only because files do not fit in an address. */
  preview: planProcedure("schedule")
    .input(importSchema)
    .mutation(({ ctx, input }) => previewImport(ctx.actor, input)),

  import: planProcedure("schedule")
    .input(importSchema.extend({ base: z.int32() }))
    .mutation(({ ctx, input }) => storeImport(ctx.actor, input)),
});
