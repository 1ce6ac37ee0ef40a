import { and, eq, type SQL } from "drizzle-orm";
import { feedLinks } from "@/db/schema";
import type { FeedScope } from "@/plans/published/records";
import { DAY } from "@/plans/shared/dates";
import { newToken } from "../auth/tokens";
import type { Actor } from "../core/actor";
import { one } from "../core/errors";
import { write } from "../core/write";
import { publicUrl } from "../env";

/** An academic year and a month: a link made at orientation lasts to the next. */
const LIFE_DAYS = 400;

const expiry = (): Date => new Date(Date.now() + LIFE_DAYS * DAY);

const own = ({ programId, userId }: Actor, scope?: FeedScope): SQL | undefined =>
  and(eq(feedLinks.programId, programId), eq(feedLinks.userId, userId), scope && eq(feedLinks.scope, scope));

export function listLinks(actor: Actor): Promise<{ scope: FeedScope; createdAt: Date; expiresAt: Date }[]> {
  const { scope, createdAt, expiresAt } = feedLinks;
  return actor.db.select({ scope, createdAt, expiresAt }).from(feedLinks).where(own(actor));
}

/** Ends any earlier link of that scope. Only a hash is kept, so this is the one time that the address can be shown. */
export function createLink(actor: Actor, scope: FeedScope): Promise<{ url: string }> {
  const { programId, userId } = actor;
  const { token, hash } = newToken();
  return write(actor, async (tx) => {
    const fresh = { tokenHash: hash, createdAt: new Date(), expiresAt: expiry() };
    await tx
      .insert(feedLinks)
      .values({ programId, userId, scope, ...fresh })
      .onConflictDoUpdate({ target: [feedLinks.programId, feedLinks.userId, feedLinks.scope], set: fresh });
    const event = { action: "feed.create", says: "Made a calendar link", data: { scope } };
    return { value: { url: publicUrl(`/calendar/${token}.ics`) }, event };
  });
}

/** The same address, for another full term. */
export function renewLink(actor: Actor, scope: FeedScope): Promise<void> {
  return write(actor, async (tx) => {
    one(await tx.update(feedLinks).set({ expiresAt: expiry() }).where(own(actor, scope)).returning(), "calendar link");
    return { value: undefined, event: { action: "feed.renew", says: "Renewed a calendar link", data: { scope } } };
  });
}

export function revokeLink(actor: Actor, scope: FeedScope): Promise<void> {
  return write(actor, async (tx) => {
    one(await tx.delete(feedLinks).where(own(actor, scope)).returning(), "calendar link");
    return { value: undefined, event: { action: "feed.revoke", says: "Revoked a calendar link", data: { scope } } };
  });
}
