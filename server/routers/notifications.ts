import { z } from "zod";
import { programProcedure, router } from "../core/trpc";
import { countUnread, listNotifications, markRead } from "../notifications/inbox";

export const notificationsRouter = router({
  list: programProcedure("view")
    .input(z.object({ limit: z.int().min(1).max(1000).default(50) }))
    .query(({ ctx, input }) => listNotifications(ctx.actor, input.limit)),

  unread: programProcedure("view").query(({ ctx }) => countUnread(ctx.actor)),

  markRead: programProcedure("view")
    .input(z.object({ ids: z.array(z.uuid()).max(1000).optional() }))
    .mutation(({ ctx, input }) => markRead(ctx.actor, input.ids)),
});
