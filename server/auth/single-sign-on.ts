import { and, eq, gt } from "drizzle-orm";
import { links, members, users } from "@/db/schema";
import type { Db } from "@/db/types";
import { emailField, nameField } from "@/plans/accounts";
import { admit, dropBorrowedPassword } from "../accounts/join";

/** What the identity provider says about the person. */
export interface Claims {
  email?: unknown;
  email_verified?: unknown;
  name?: unknown;
}

export type SignOn = { userId: string } | { refused: "unverified" | "uninvited" };

/** Lets in a member, or someone with an open invitation, which is thereby accepted. */
export async function signOn(db: Db, claims: Claims): Promise<SignOn> {
  const email = emailField.safeParse(claims.email).data;
  // Some providers send the flag as text.
  if (!email || (claims.email_verified !== true && claims.email_verified !== "true")) return { refused: "unverified" };
  return db.transaction(async (tx) => {
    const invitations = await tx
      .delete(links)
      .where(and(eq(links.purpose, "invitation"), eq(links.email, email), gt(links.expiresAt, new Date())))
      .returning();
    if (invitations.length > 0) {
      const name = nameField.safeParse(claims.name).data ?? email;
      await tx.insert(users).values({ email, name }).onConflictDoNothing();
    }
    const [user] = await tx.select({ id: users.id }).from(users).where(eq(users.email, email));
    if (!user) return { refused: "uninvited" };
    for (const invitation of invitations) await admit(tx, invitation, user.id);
    if (!(await tx.$count(members, eq(members.userId, user.id)))) return { refused: "uninvited" };
    await tx.update(users).set({ signedOnAt: new Date() }).where(eq(users.id, user.id));
    await dropBorrowedPassword(tx, user.id);
    return { userId: user.id };
  });
}
