import type { AllowedException } from "./exceptions";
import type { AuditedResident, Grouping, Trend } from "./residents";
import type { DutyBreach } from "./types";

interface InPlan {
  planId: string;
  /** Its name. */
  plan: string;
}

/** The audit of a range of months. */
export interface AuditReport {
  months: { planId: string; name: string; month: string; hasRuleSet: boolean }[];
  residents: AuditedResident[];
  trend: Record<Grouping, Trend>;
  /** Every rule that some month was checked against. */
  dutyRules: string[];
  breaches: (DutyBreach & InPlan & { name: string })[];
  /** Here `allowedBy` is a name. */
  exceptions: (AllowedException & InPlan & { allowedBy: string })[];
}

export interface LogEntry {
  id: number;
  /** An ISO instant. */
  at: string;
  who: string;
  says: string;
  why: string | null;
  planId: string | null;
  plan: string | null;
}
