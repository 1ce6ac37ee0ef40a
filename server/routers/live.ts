import { programProcedure, router } from "../core/trpc";
import { programEvents } from "../core/stream";

export const liveRouter = router({
  events: programProcedure("view").subscription(({ ctx, signal }) =>
    programEvents(ctx.actor, signal ?? new AbortController().signal, ctx.headers?.get("cookie")),
  ),
});
