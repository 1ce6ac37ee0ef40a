import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { needsSetup } from "@/server/accounts/setup";
import { ownPath, waysIn } from "@/server/auth/ways-in";
import { Doorway } from "@/ui/accounts/doorway";
import { SignIn } from "@/ui/accounts/sign-in";

export const metadata = { title: "Sign in" };

export default async function SignInPage(props: {
  searchParams: Promise<{ next?: string; error?: string }>;
}): Promise<ReactNode> {
  const { next, error } = await props.searchParams;
  if (await needsSetup(getDb())) {
    const description =
      "Open the link that Roundtable printed when it started. It creates your program and its first account. If the link is lost, start Roundtable again for a new one.";
    return <Doorway title="There is no account yet" description={description} />;
  }
  return <SignIn ways={waysIn()} next={ownPath(next)} error={error} />;
}
