import { initTRPC } from "@trpc/server";
import { z } from "zod";
import type { Fault } from "@/plans/problem";
import type { Ability } from "@/plans/roles";
import { placeOf } from "@/plans/shared/faults";
import { actorInProgram, actorOnPlan, signedIn, type Caller } from "./actor";
import { FaultsError } from "./errors";

export interface Context extends Caller {
  headers?: Headers;
}

/** Every procedure states who may call it, and the access test holds it to that. */
export interface Meta {
  ability: Ability | "signedIn" | "anyone";
  scope?: "program" | "plan";
}

function faultsOf(error: Error): Fault[] {
  if (error instanceof FaultsError) return error.faults;
  if (!(error.cause instanceof z.ZodError)) return [];
  return error.cause.issues.map((issue) => ({ place: placeOf(undefined, issue.path), says: issue.message }));
}

const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    sse: { ping: { enabled: true, intervalMs: 2000 }, client: { reconnectAfterInactivityMs: 6000 } },
    errorFormatter({ shape, error }) {
      const faults = faultsOf(error);
      const { code, httpStatus } = shape.data;
      const told = error.cause instanceof z.ZodError ? new FaultsError(faults).message : shape.message;
      const message = code === "INTERNAL_SERVER_ERROR" ? "Something went wrong on the server. Try again." : told;
      return { ...shape, message, data: { code, httpStatus, faults } };
    },
  });

export const { router, createCallerFactory } = t;

export const publicProcedure = t.procedure.meta({ ability: "anyone" });

export const userProcedure = t.procedure
  .meta({ ability: "signedIn" })
  .use(({ ctx, next }) => next({ ctx: { userId: signedIn(ctx) } }));

/** Takes `programId`, and gives `ctx.actor` once the caller's role there allows `ability`. */
export const programProcedure = (ability: Ability) =>
  t.procedure
    .meta({ ability, scope: "program" })
    .input(z.object({ programId: z.uuid() }))
    .use(async ({ ctx, input, next }) => next({ ctx: { actor: await actorInProgram(ctx, input.programId, ability) } }));

/** Takes `planId`, and does the same for that plan's program. */
export const planProcedure = (ability: Ability) =>
  t.procedure
    .meta({ ability, scope: "plan" })
    .input(z.object({ planId: z.uuid() }))
    .use(async ({ ctx, input, next }) => next({ ctx: { actor: await actorOnPlan(ctx, input.planId, ability) } }));
