import { createHash, randomBytes } from "node:crypto";

/** A token is 256 random bits, so a fast hash is enough to make the stored copy useless. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Give out the token, and store only the hash. */
export function newToken(): { token: string; hash: string } {
  const token = randomBytes(32).toString("base64url");
  return { token, hash: hashToken(token) };
}

export function hoursFromNow(hours: number): Date {
  return new Date(Date.now() + hours * 60 * 60 * 1000);
}
