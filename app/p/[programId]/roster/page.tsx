import type { ReactNode } from "react";
import { RosterPage } from "@/ui/roster/roster-page";

export const metadata = { title: "Roster" };

export default function Page(): ReactNode {
  return <RosterPage />;
}
