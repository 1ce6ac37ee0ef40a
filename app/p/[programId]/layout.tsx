import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { signedInUserId } from "@/server/auth/session";
import { findMembership } from "@/server/core/membership";
import { ProgramProvider } from "@/ui/shell/program";
import { Shell } from "@/ui/shell/shell";

export default async function ProgramLayout({
  params,
  children,
}: {
  params: Promise<{ programId: string }>;
  children: ReactNode;
}): Promise<ReactNode> {
  const userId = await signedInUserId();
  const membership = (await findMembership(getDb(), (await params).programId, userId)) ?? notFound();
  return (
    <ProgramProvider membership={membership}>
      <Shell>{children}</Shell>
    </ProgramProvider>
  );
}
