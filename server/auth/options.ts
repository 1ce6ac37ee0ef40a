import type { AuthOptions } from "next-auth";
import { decode, encode } from "next-auth/jwt";
import Credentials from "next-auth/providers/credentials";
import type { Provider } from "next-auth/providers/index";
import type { Db } from "@/db/types";
import { env } from "../env";
import { addressHeader } from "../http/headers";
import { log } from "../log";
import { signInWithPassword } from "./password-sign-in";
import { endSession, isHttps, sessionCookieName, sessionDays, startSession, userOfSession } from "./sessions";
import { type Claims, signOn } from "./single-sign-on";

/** next-auth puts an error's message in the address that it redirects to, so only a code may reach it. */
function unavailable(err: unknown): { refused: "unavailable" } {
  log.error({ err }, "signing in failed");
  return { refused: "unavailable" };
}

function passwordProvider(db: Db): Provider {
  return Credentials({
    id: "password",
    credentials: { email: {}, password: {} },
    async authorize(given, { headers }) {
      const [email, password] = [String(given?.email ?? ""), String(given?.password ?? "")];
      const outcome = await signInWithPassword(db, { email, password, address: headers?.[addressHeader] }).catch(
        unavailable,
      );
      if ("refused" in outcome) throw new Error(outcome.refused);
      return { id: outcome.userId };
    },
  });
}

function oidcProvider(issuer: string): Provider {
  const { OIDC_CLIENT_ID, OIDC_CLIENT_SECRET, OIDC_NAME } = env();
  return {
    id: "oidc",
    name: OIDC_NAME,
    type: "oauth",
    wellKnown: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: OIDC_CLIENT_ID,
    clientSecret: OIDC_CLIENT_SECRET,
    authorization: { params: { scope: "openid email profile" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // A provider may put the email in the ID token, or give it only when asked.
      async request({ client, tokens }) {
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = tokenSet.claims();
        const complete = claims.email !== undefined && claims.email_verified !== undefined;
        return complete || !client.issuer.userinfo_endpoint ? claims : client.userinfo(tokenSet);
      },
    },
    profile: ({ sub }) => ({ id: sub }),
  };
}

export function authOptions(db: Db): AuthOptions {
  const { OIDC_ISSUER, ROUNDTABLE_PASSWORDS, ROUNDTABLE_SECRET } = env();
  return {
    secret: ROUNDTABLE_SECRET,
    providers: [
      ...(ROUNDTABLE_PASSWORDS ? [passwordProvider(db)] : []),
      ...(OIDC_ISSUER ? [oidcProvider(OIDC_ISSUER)] : []),
    ],
    pages: { signIn: "/sign-in", signOut: "/account", error: "/sign-in" },
    cookies: {
      sessionToken: {
        name: sessionCookieName(),
        options: { httpOnly: true, sameSite: "lax", path: "/", secure: isHttps() },
      },
    },
    // next-auth allows passwords only with this strategy. The "JWT" is swapped for the token of a stored session,
    // which can be ended. Its other cookies, for the OIDC exchange, are those that come with a salt.
    session: { strategy: "jwt", maxAge: sessionDays * 24 * 60 * 60 },
    jwt: {
      encode: (params) =>
        params.salt ? encode(params) : (params.token?.session as string) || startSession(db, params.token?.sub ?? ""),
      async decode(params) {
        if (params.salt) return decode(params);
        const sub = await userOfSession(db, params.token);
        return sub ? { sub, session: params.token } : null;
      },
    },
    callbacks: {
      async signIn({ user, account, profile }) {
        if (account?.provider !== "oidc") return true;
        const outcome = await signOn(db, profile as Claims).catch(unavailable);
        if ("refused" in outcome) return `/sign-in?error=${outcome.refused}`;
        user.id = outcome.userId;
        return true;
      },
    },
    events: { signOut: ({ token }) => (token ? endSession(db, token.session as string) : undefined) },
    logger: {
      error: (code, details) => log.warn({ code, err: "error" in details ? details.error : details }, "sign-in error"),
      warn: (code) => log.debug({ code }, "sign-in warning"),
      debug: () => {},
    },
  };
}
