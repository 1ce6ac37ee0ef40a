import type { ReactNode } from "react";
import { shortDate } from "@/plans/shared/dates";
import { listed } from "@/plans/shared/words";
import type { OwnDuty } from "@/server/resident/own";
import { Notice } from "../kit";

/** Says so where someone is out sick or on leave, and a month still has them at work. */
export function LeaveNotice({ duties }: { duties: readonly OwnDuty[] }): ReactNode {
  const sick = duties.filter(({ outSick }) => outSick).map(({ date }) => shortDate(date));
  if (sick.length) {
    return (
      <Notice mood="warn" title={`You are out sick, and not expected on ${listed([...new Set(sick)], "or", 12)}`}>
        {sick.length > 1 ? "Those shifts show" : "That shift shows"} here until the chiefs have found cover.
      </Notice>
    );
  }
  if (!duties.some(({ duringLeave }) => duringLeave)) return null;
  return (
    <Notice mood="warn" title="You still have shifts during your leave">
      It is for the chiefs to give them to others. You will be told when they have.
    </Notice>
  );
}
