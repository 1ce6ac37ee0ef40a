import type { WaysIn } from "@/plans/accounts";
import { env } from "../env";

export function waysIn(): WaysIn {
  const { ROUNDTABLE_PASSWORDS, OIDC_ISSUER, OIDC_NAME, SMTP_URL } = env();
  return { passwords: ROUNDTABLE_PASSWORDS, singleSignOn: OIDC_ISSUER ? OIDC_NAME : null, mail: Boolean(SMTP_URL) };
}

/** Where to go after signing in: a page of this site, whatever the address asked for. */
export function ownPath(asked: unknown): string {
  const site = "http://roundtable.invalid";
  if (typeof asked !== "string" || !URL.canParse(asked, site)) return "/";
  const { origin, pathname, search } = new URL(asked, site);
  return origin === site && !pathname.startsWith("//") ? pathname + search : "/";
}
