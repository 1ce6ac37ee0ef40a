import { and, eq, gt, or } from "drizzle-orm";
import { links } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { hashToken, hoursFromNow, newToken } from "../auth/tokens";
import { refused } from "../core/errors";
import { publicUrl } from "../env";

export type Link = typeof links.$inferSelect;
type Purpose = Link["purpose"];
type Details = Partial<Pick<Link, "programId" | "email" | "role" | "createdBy">>;

const kinds = {
  setup: { page: "setup", hours: 24 },
  invitation: { page: "join", hours: 14 * 24 },
  reset: { page: "reset", hours: 2 },
} satisfies Record<Purpose, { page: string; hours: number }>;

export function lifetimeOf(purpose: Purpose): string {
  const { hours } = kinds[purpose];
  return hours > 24 ? `${hours / 24} days` : `${hours} hours`;
}

function linkUrl(purpose: Purpose, token: string): string {
  return publicUrl(`/${kinds[purpose].page}/${token}`);
}

/** A program's new link for a person replaces its earlier one. */
export async function issueLink(
  db: Reader,
  purpose: Purpose,
  details: Details = {},
): Promise<{ url: string; mailedUrl: string }> {
  const [shown, mailed] = [newToken(), newToken()];
  const row = {
    ...details,
    purpose,
    tokenHash: shown.hash,
    mailedHash: mailed.hash,
    expiresAt: hoursFromNow(kinds[purpose].hours),
  };
  await db
    .insert(links)
    .values(row)
    .onConflictDoUpdate({ target: [links.programId, links.email, links.purpose], set: row });
  return { url: linkUrl(purpose, shown.token), mailedUrl: linkUrl(purpose, mailed.token) };
}

function opens(purpose: Purpose, token: string) {
  const hash = hashToken(token);
  const matches = or(eq(links.tokenHash, hash), eq(links.mailedHash, hash));
  return and(eq(links.purpose, purpose), matches, gt(links.expiresAt, new Date()));
}

export async function findLink(db: Reader, purpose: Purpose, token: string): Promise<Link | undefined> {
  return (await db.select().from(links).where(opens(purpose, token)))[0];
}

const spent = "This link has expired or has already been used. Ask for a new one.";

/** To be asked before a password is hashed, so that a made-up link costs the server nothing. */
export async function demandLink(db: Reader, purpose: Purpose, token: string): Promise<Link> {
  const link = await findLink(db, purpose, token);
  if (!link) throw refused(spent);
  return link;
}

/** Uses the link up. Of two that try at once, one is refused. */
export async function spendLink(tx: Tx, purpose: Purpose, token: string): Promise<Link> {
  const [link] = await tx.delete(links).where(opens(purpose, token)).returning();
  if (!link) throw refused(spent);
  return link;
}

/** The program that has seen this token, or null when only the address's owner or the server's operator has. */
export function seenBy(link: Link, token: string): string | null {
  return link.mailedHash === hashToken(token) ? null : link.programId;
}
