import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { readInvitation } from "@/server/accounts/join";
import { currentUserId } from "@/server/auth/session";
import { waysIn } from "@/server/auth/ways-in";
import { SpentLink } from "@/ui/accounts/doorway";
import { Join } from "@/ui/accounts/join";

export const metadata = { title: "Join a program" };

export default async function JoinPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const invitation = await readInvitation({ db: getDb(), userId: await currentUserId() }, token);
  if (invitation) return <Join token={token} invitation={invitation} ways={waysIn()} />;
  return <SpentLink next="If you have joined, sign in. If not, ask your chief or program director for a new link." />;
}
