import type { ReactNode } from "react";
import type { RequestStatus } from "@/plans/problem";
import { longDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { IMPORTANCE } from "@/plans/time-off/asking";
import type { Window } from "@/server/time-off/window";
import { Badge } from "../kit";

const STATUSES = {
  open: { mood: "neutral", says: "Undecided" },
  granted: { mood: "good", says: "Granted" },
  denied: { mood: "danger", says: "Denied" },
} as const;

export const statusName = (status: RequestStatus): string => STATUSES[status].says;

export const StatusBadge = ({ status }: { status: RequestStatus }): ReactNode => (
  <Badge mood={STATUSES[status].mood}>{statusName(status)}</Badge>
);

/** Nothing for the usual importance, so that the others stand out. */
export const ImportanceBadge = ({ importance = 2 }: { importance?: 1 | 2 | 3 }): ReactNode =>
  importance !== 2 && <Badge mood={importance === 3 ? "warn" : "neutral"}>{IMPORTANCE[importance]}</Badge>;

export const earlierWords = (denials = 0): string => (denials ? `${counted(denials, "denial")} earlier this year` : "");

export function windowSays({ state, closesOn }: Window): string {
  if (state !== "open") return state === "closed" ? "Requests are closed" : "Requests have not been opened";
  return closesOn ? `Requests are open through ${longDate(closesOn)}` : "Requests are open";
}
