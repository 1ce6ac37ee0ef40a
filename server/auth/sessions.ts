import { and, eq, gt } from "drizzle-orm";
import { sessions } from "@/db/schema";
import type { Reader } from "@/db/types";
import { env } from "../env";
import { hashToken, hoursFromNow, newToken } from "./tokens";

export const sessionDays = 30;

export function isHttps(): boolean {
  return env().ROUNDTABLE_URL.startsWith("https:");
}

export function sessionCookieName(): string {
  return `${isHttps() ? "__Host-" : ""}roundtable.session`;
}

/** Returns the cookie's value. The session is a row, so signing out or a new password ends it on every server. */
export async function startSession(db: Reader, userId: string): Promise<string> {
  const { token, hash } = newToken();
  await db.insert(sessions).values({ tokenHash: hash, userId, expiresAt: hoursFromNow(24 * sessionDays) });
  return token;
}

export async function endSession(db: Reader, token: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.tokenHash, hashToken(token)));
}

export async function userOfSession(db: Reader, token: string | undefined): Promise<string | null> {
  if (!token) return null;
  const [session] = await db
    .select({ userId: sessions.userId })
    .from(sessions)
    .where(and(eq(sessions.tokenHash, hashToken(token)), gt(sessions.expiresAt, new Date())));
  return session?.userId ?? null;
}

export function sessionToken(cookieHeader: string | null | undefined): string | undefined {
  const start = `${sessionCookieName()}=`;
  const cookies = cookieHeader?.split(";").map((cookie) => cookie.trim());
  return cookies?.find((cookie) => cookie.startsWith(start))?.slice(start.length);
}

export function userOfCookies(db: Reader, cookieHeader: string | null | undefined): Promise<string | null> {
  return userOfSession(db, sessionToken(cookieHeader));
}
