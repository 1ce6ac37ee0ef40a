import { randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Env } from "../env";

const megabyte = 1024 * 1024;

/** A 20 MB file grows on its way inside a JSON request: by a third as base64, by more as escaped text. */
export const largestRequest = 48 * megabyte;
/** Signing in, and taking up a link, need very little. */
export const largestAnonymousRequest = 64 * 1024;

export interface Rejection {
  status: number;
  says: string;
}

/** Scripts run only with this response's nonce, which Next finds in the policy and puts on its own. */
export function securityHeaders(settings: Env, dev: boolean): Record<string, string> {
  const nonce = randomBytes(16).toString("base64");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    // The grid and the plots are laid out with style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  return {
    "content-security-policy": policy.join("; "),
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "referrer-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
    "permissions-policy": "camera=(), microphone=(), geolocation=()",
    ...(settings.ROUNDTABLE_URL.startsWith("https:") && { "strict-transport-security": "max-age=31536000" }),
  };
}

/** A browser says where a request comes from. Other clients say nothing, and carry no cookie unasked. */
function isCrossSite({ headers }: IncomingMessage, settings: Env): boolean {
  const site = headers["sec-fetch-site"];
  if (site) return site !== "same-origin" && site !== "none";
  if (!headers.origin || headers.origin === settings.ROUNDTABLE_URL) return false;
  return !URL.canParse(headers.origin) || new URL(headers.origin).host !== headers.host;
}

/** Judges a request by its headers, before any of its body is read. */
export async function rejectionOf(
  request: IncomingMessage,
  settings: Env,
  isSignedIn: () => Promise<boolean>,
): Promise<Rejection | null> {
  if (request.method === "GET" || request.method === "HEAD") return null;
  if (isCrossSite(request, settings)) return { status: 403, says: "This request came from another site." };
  // Node holds a body to its stated length, so only one without a length could exceed the limit unseen.
  if (request.headers["transfer-encoding"]) return { status: 411, says: "The request must state its length." };
  const length = Number(request.headers["content-length"] ?? 0);
  if (length > largestRequest) return { status: 413, says: "That is too large. A file can be at most 20 MB." };
  if (length > largestAnonymousRequest && !(await isSignedIn())) return { status: 401, says: "Sign in first." };
  return null;
}

/** Each trusted proxy appends the address it heard from. Whatever stands before those is the client's own claim. */
export function clientAddress(request: IncomingMessage, proxies: number): string {
  const forwarded = String(request.headers["x-forwarded-for"] ?? "").split(",");
  return (proxies > 0 && forwarded.at(-proxies)?.trim()) || (request.socket.remoteAddress ?? "unknown");
}
