import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { findLink } from "@/server/accounts/links";
import { SpentLink } from "@/ui/accounts/doorway";
import { ChoosePassword } from "@/ui/accounts/reset";

export const metadata = { title: "Choose a new password" };

export default async function ResetPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const link = await findLink(getDb(), "reset", token);
  if (link?.email) return <ChoosePassword token={token} email={link.email} />;
  return <SpentLink next="Ask for a new one from the sign-in page." />;
}
