import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { getDb } from "@/db/client";
import { pathHeader } from "../http/headers";
import { userOfCookies } from "./sessions";

/** Who is signed in, for pages and route handlers. */
export const currentUserId = cache(async (): Promise<string | null> => {
  const cookies = (await headers()).get("cookie");
  return userOfCookies(getDb(), cookies);
});

/** The same for a page that needs it. Anyone else goes to sign in, and then comes back here. */
export async function signedInUserId(): Promise<string> {
  const path = (await headers()).get(pathHeader) ?? "/";
  return (await currentUserId()) ?? redirect(path === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(path)}`);
}
