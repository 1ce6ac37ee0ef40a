import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { refused } from "../core/errors";
import { env } from "../env";

/** 32 MB of memory for each hash. The cost is stored with the hash, so it can be raised later. */
const cost = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, { N, r, p }: typeof cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // A phone and a laptop may send the same accented letter as different code points.
    scrypt(password.normalize("NFKC"), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ["scrypt", cost.N, cost.r, cost.p, salt.toString("base64url"), key.toString("base64url")].join("$");
}

/** With no stored hash it takes just as long, so that the time does not tell who has an account. */
export async function passwordMatches(password: string, stored: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt, key] = stored?.split("$") ?? [];
  if (!salt || !key) return hashPassword(password).then(() => false);
  const given = await derive(password, Buffer.from(salt, "base64url"), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(given, Buffer.from(key, "base64url"));
}

/** The hash for a new account, or null where people sign in only through single sign-on. */
export async function hashNewPassword(password: string | undefined): Promise<string | null> {
  if (!env().ROUNDTABLE_PASSWORDS) return null;
  if (!password) throw refused("Choose a password.");
  return hashPassword(password);
}
