import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { eq, TransactionRollbackError } from "drizzle-orm";
import { answers } from "@/db/schema";
import type { Db } from "@/db/types";
import { hashToken, hoursFromNow } from "../auth/tokens";

// An answer can hold a link that is otherwise stored only as a hash. It is sealed with the request's own key,
// which is not stored, so only a repeat of that request can read it.
const cipherKey = (key: string): Buffer => createHash("sha256").update(`answer ${key}`).digest();

function seal(text: string, key: string): string {
  const iv = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", cipherKey(key), iv);
  const sealed = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), sealed]).toString("base64");
}

function unseal(stored: string, key: string): string {
  const bytes = Buffer.from(stored, "base64");
  const decipher = createDecipheriv("aes-256-gcm", cipherKey(key), bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(12, 28));
  return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
}

/**
 * Does a write at most once for a key. The work and its answer commit in one transaction, so after any crash
 * either both exist or neither does. A repeat that arrives meanwhile waits on the key's row, then gets that answer.
 * A refusal is rolled back and not kept.
 */
export async function answerOnce(db: Db, key: string, work: (db: Db) => Promise<Response>): Promise<Response> {
  const keyHash = hashToken(key);
  let refusal: Response | undefined;
  try {
    const body = await db.transaction(async (tx) => {
      const row = { keyHash, sealed: "", expiresAt: hoursFromNow(24) };
      const [first] = await tx.insert(answers).values(row).onConflictDoNothing().returning();
      if (!first) {
        const [earlier] = await tx.select().from(answers).where(eq(answers.keyHash, keyHash));
        return unseal(earlier?.sealed ?? "", key);
      }
      // Transactions opened on `tx` become savepoints.
      const response = await work(tx);
      const text = await response.text();
      if (response.status !== 200) {
        refusal = new Response(text, response);
        tx.rollback();
      }
      await tx
        .update(answers)
        .set({ sealed: seal(text, key) })
        .where(eq(answers.keyHash, keyHash));
      return text;
    });
    return new Response(body, { headers: { "content-type": "application/json" } });
  } catch (error) {
    if (refusal && error instanceof TransactionRollbackError) return refusal;
    throw error;
  }
}
