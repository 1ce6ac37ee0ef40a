import type { ReactNode } from "react";
import { waysIn } from "@/server/auth/ways-in";
import { Members } from "@/ui/accounts/members";

export const metadata = { title: "Members" };

export default function MembersPage(): ReactNode {
  return <Members passwords={waysIn().passwords} />;
}
