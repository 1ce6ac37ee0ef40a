import { redirect } from "next/navigation";
import { getDb } from "@/db/client";
import { programsOf } from "@/server/accounts/programs";
import { signedInUserId } from "@/server/auth/session";

export default async function Home(): Promise<never> {
  const [only, another] = await programsOf(getDb(), await signedInUserId());
  redirect(only && !another ? `/p/${only.id}` : "/programs");
}
