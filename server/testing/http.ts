import { createTRPCClient, httpLink } from "@trpc/client";
import type { Db } from "@/db/types";
import { startSession } from "../auth/sessions";
import type { AppRouter } from "../routers";

export const cookieName = "roundtable.session";

/** A Cookie header for that user, without the cost of a password. */
export async function cookieFor(db: Db, userId: string) {
  return `${cookieName}=${await startSession(db, userId)}`;
}

/** The API of a running server. */
export function apiClient(url: string, headers: () => Promise<Record<string, string>> | Record<string, string>) {
  return createTRPCClient<AppRouter>({ links: [httpLink({ url: `${url}/api/trpc`, headers })] });
}
