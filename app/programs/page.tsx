import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { programsOf } from "@/server/accounts/programs";
import { signedInUserId } from "@/server/auth/session";
import { Programs } from "@/ui/accounts/programs";

export const metadata = { title: "Your programs" };

export default async function ProgramsPage(): Promise<ReactNode> {
  const userId = await signedInUserId();
  return <Programs programs={await programsOf(getDb(), userId)} />;
}
