"use client";
import type { ReactNode } from "react";
import type { MonthRule } from "@/plans/month";
import { Input } from "../../kit";
import { RuleList, type Starter } from "../../setup";
import { Days, Shifts, Who } from "./blanks";
import { RuleSentence } from "./rule-sentences";

const COSTS_PER: Partial<Record<MonthRule["kind"], string>> = {
  forbid: "shift worked",
  assign: "date missed",
  pattern: "time it happens",
  cover: "resident short or over",
  count: "one short or over",
};

function missing(rule: MonthRule): string | false {
  const bounded = rule.kind === "cover" || rule.kind === "count" || rule.kind === "run";
  if (bounded && rule.min === undefined && rule.max === undefined) return "Fill in how many.";
  if (rule.kind === "pattern" && !rule.patterns?.length) return "Add at least one pattern.";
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
  return (
    <RuleList<MonthRule>
      {...props}
      missing={missing}
      costsPer={({ kind }) => COSTS_PER[kind]}
      sentence={(editing) => <RuleSentence {...editing} />}
      exception={({ value, change }, { kind }) => (
        <>
          for <Who label="Waived for" everything="everyone" value={value.who} onChange={(who) => change({ who })} />
          on{" "}
          <Days label="Waived on" shared={kind === "cover"} value={value.days} onChange={(days) => change({ days })} />
          and <Shifts label="Waived shifts" value={value.shifts} onChange={(shifts) => change({ shifts })} />
          <Input
            aria-label="Reason"
            placeholder="Reason (optional)"
            className="min-w-32 flex-1"
            value={value.reason ?? ""}
            onChange={({ target }) => change({ reason: target.value || undefined })}
          />
        </>
      )}
    />
  );
}
