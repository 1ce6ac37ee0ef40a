"use client";
import type { ReactNode } from "react";
import type { MonthRule } from "@/plans/month";
import { kindOf } from "@/plans/month/rules";
import { withoutRules } from "@/plans/month/setup/references";
import type { Operation } from "@/plans/operations";
import { RuleList, type Starter } from "../../setup";
import { MONTH_LISTS } from "./blanks";
import { useMonth } from "./use-month";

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
  const { month, becoming } = useMonth();
  // A metric that is about one rule goes with it.
  const removing = ({ id }: MonthRule): Operation[] => becoming(withoutRules(month, [id]));
  return (
    <RuleList<MonthRule>
      {...props}
      kindOf={kindOf}
      lists={MONTH_LISTS}
      hasSafety
      missing={missing}
      removing={removing}
    />
  );
}
