import type { ReactNode } from "react";
import { getDb } from "@/db/client";
import { loadProfile } from "@/server/accounts/profile";
import { signedInUserId } from "@/server/auth/session";
import { Account } from "@/ui/accounts/account";

export const metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const userId = await signedInUserId();
  return <Account profile={await loadProfile(getDb(), userId)} />;
}
