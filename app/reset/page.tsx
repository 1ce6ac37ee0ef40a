import type { ReactNode } from "react";
import { waysIn } from "@/server/auth/ways-in";
import { AskForReset } from "@/ui/accounts/reset";

export const metadata = { title: "Reset your password" };

export default function AskForResetPage(): ReactNode {
  return <AskForReset ways={waysIn()} />;
}
