import { eq } from "drizzle-orm";
import { users } from "@/db/schema";
import type { Db } from "@/db/types";
import { passwordMatches } from "./passwords";
import { forgetTries, giveBackTry, mayTry } from "./throttle";

export type SignIn = { userId: string } | { refused: "wrong" | "throttled" };

/** An unknown email is answered, and throttled, exactly as a wrong password is. */
export async function signInWithPassword(
  db: Db,
  given: { email: string; password: string; address: string },
): Promise<SignIn> {
  const email = given.email.trim().toLowerCase().replaceAll("\0", "");
  if (!(await mayTry(db, "address", given.address)) || !(await mayTry(db, "account", email))) {
    return { refused: "throttled" };
  }
  const [user] = await db.select().from(users).where(eq(users.email, email));
  if (!(await passwordMatches(given.password, user?.passwordHash)) || !user) return { refused: "wrong" };
  await forgetTries(db, "account", email);
  await giveBackTry(db, "address", given.address);
  return { userId: user.id };
}
