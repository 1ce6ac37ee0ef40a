import { TRPCError } from "@trpc/server";
import { eq, sql } from "drizzle-orm";
import { attempts } from "@/db/schema";
import type { Reader } from "@/db/types";
import { hashToken } from "./tokens";

export const throttleMinutes = 15;

/** Tries in each period. A whole hospital can share one address, and only failures count against it. */
export const allowed = { account: 10, address: 100, reset: 3, resetAddress: 30 };
export type Throttled = keyof typeof allowed;

// People type passwords into the email field, so even the key is hashed.
const keyOf = (what: Throttled, who: string): string => hashToken(`${what} ${who}`);

/** Counts a try before it is made, so that many at once cannot slip through. False when it is one too many. */
export async function mayTry(db: Reader, what: Throttled, who: string): Promise<boolean> {
  const until = sql`now() + make_interval(mins => ${throttleMinutes})`;
  const over = sql`${attempts.expiresAt} < now()`;
  const [row] = await db
    .insert(attempts)
    .values({ key: keyOf(what, who), count: 1, expiresAt: until })
    .onConflictDoUpdate({
      target: attempts.key,
      set: {
        count: sql`case when ${over} then 1 else ${attempts.count} + 1 end`,
        expiresAt: sql`case when ${over} then ${until} else ${attempts.expiresAt} end`,
      },
    })
    .returning({ count: attempts.count });
  return row !== undefined && row.count <= allowed[what];
}

export async function giveBackTry(db: Reader, what: Throttled, who: string): Promise<void> {
  await db
    .update(attempts)
    .set({ count: sql`${attempts.count} - 1` })
    .where(eq(attempts.key, keyOf(what, who)));
}

export async function forgetTries(db: Reader, what: Throttled, who: string): Promise<void> {
  await db.delete(attempts).where(eq(attempts.key, keyOf(what, who)));
}

export function tooManyTries(): TRPCError {
  return new TRPCError({ code: "TOO_MANY_REQUESTS", message: `Too many tries. Wait ${throttleMinutes} minutes.` });
}
