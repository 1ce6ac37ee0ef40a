import type { ReactNode } from "react";
import type { OwnDuty } from "@/server/resident/own";
import { Notice } from "../kit";

/** Says so where the year has someone on leave and a month still has them at work. */
export function LeaveNotice({ duties }: { duties: readonly OwnDuty[] }): ReactNode {
  if (!duties.some(({ duringLeave }) => duringLeave)) return null;
  return (
    <Notice mood="warn" title="You still have shifts during your leave">
      It is for the chiefs to give them to others. You will be told when they have.
    </Notice>
  );
}
