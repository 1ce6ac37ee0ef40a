"use client";
import type { ReactNode } from "react";
import type { MonthRule } from "@/plans/month";
import { kindOf } from "@/plans/month/rules";
import { RuleList, type Starter } from "../../setup";
import { MONTH_LISTS } from "./blanks";

function missing(rule: MonthRule): string | false {
  const sweeping = rule.except?.some(({ who, days, shifts }) => !who?.length && !days?.length && !shifts?.length);
  return !!sweeping && "Narrow the exception to some residents, days or shifts, or remove it.";
}

interface MonthRulesProps {
  items: MonthRule[];
  starters: Starter<MonthRule>[];
  title: string;
  description: ReactNode;
  empty?: string;
  actions?: ReactNode;
}

export function MonthRules(props: MonthRulesProps): ReactNode {
  return <RuleList<MonthRule> {...props} kindOf={kindOf} lists={MONTH_LISTS} missing={missing} />;
}
