import { addDays } from "../../shared/dates";
import type { Exception } from "../fields";
import { isCover } from "../rules/cover";
import type { Month, MonthRule } from "../schema";
import { rangeName } from "./month-dates";

/** The reason on a template's exception for the days it shares with a month that is not known. */
export const LEAD_IN = "The schedule before this one covers these days";

function excepting(rule: MonthRule, leadIn: Exception | undefined): MonthRule {
  if (!isCover(rule) || !rule.min) return rule;
  const except = [...(rule.except ?? []).filter(({ reason }) => reason !== LEAD_IN), ...(leadIn ? [leadIn] : [])];
  return { ...rule, except: except.length ? except : undefined };
}

/** The days before `first` are staffed by the month before, so until its history is taken nothing is asked of them. */
export function withLeadIn(month: Month, first: string): Month {
  const days = [rangeName({ from: month.from, to: addDays(first, -1) })];
  const leadIn = month.from < first ? { days, reason: LEAD_IN } : undefined;
  return { ...month, rules: month.rules?.map((rule) => excepting(rule, leadIn)) };
}

/** A new rule that leaves alone the days that the month's other staffing leaves to the month before. */
export function sparingLeadIn({ rules = [] }: Month, rule: MonthRule): MonthRule {
  const leadIn = rules.flatMap(({ except = [] }) => except).find(({ reason }) => reason === LEAD_IN);
  return leadIn ? excepting(rule, leadIn) : rule;
}
