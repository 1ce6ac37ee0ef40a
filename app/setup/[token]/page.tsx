import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { findLink } from "@/server/accounts/links";
import { waysIn } from "@/server/auth/ways-in";
import { SpentLink } from "@/ui/accounts/doorway";
import { Setup } from "@/ui/accounts/setup";

export const metadata = { title: "Create your program" };

export default async function SetupPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  if (await findLink(getDb(), "setup", token)) return <Setup token={token} ways={waysIn()} />;
  return <SpentLink next="If your program exists, sign in. If not, start Roundtable again for a new link." />;
}
