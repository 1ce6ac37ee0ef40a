"use client";
import type { ReactNode } from "react";
import { CONFIRM_DUTY_HOURS, DUTY_HOUR_SETS, hasDutyHours, withDutyHours } from "@/plans/month/setup/duty-hours";
import { Card, Notice, Switch } from "../../kit";
import { useChangePlan } from "../../plan/plan-context";
import { MonthRules } from "./rule-list";
import { useMonth } from "./use-month";

export function DutyHours(): ReactNode {
  const { month, becoming } = useMonth();
  const change = useChangePlan();
  const rules = (month.rules ?? []).filter(({ ruleSet }) => ruleSet);
  const unused = DUTY_HOUR_SETS.filter((set) => !hasDutyHours(month, set)).map(({ id }): string | undefined => id);
  const shown = rules.filter(({ ruleSet }) => !unused.includes(ruleSet));
  return (
    <>
      <Card title="Duty hours" description="Switch on the set that fits your program, then edit any limit below.">
        {DUTY_HOUR_SETS.map((set) => (
          <div key={set.id} className="flex items-start gap-3">
            <Switch
              label={set.name}
              checked={hasDutyHours(month, set)}
              disabled={change.isPending}
              onChange={(on) => change.mutate({ operations: becoming(withDutyHours(month, set, on)) })}
            />
            <div className="min-w-0">
              <p className="font-medium">{set.name}</p>
              <p>{set.about}</p>
              <ul aria-label={`Sources for ${set.name}`} className="text-xs text-muted">
                {set.sources.map(({ title, url }) => (
                  <li key={url} className="py-1">
                    Source:{" "}
                    <a href={url} target="_blank" rel="noreferrer" className="link">
                      {title}
                    </a>
                  </li>
                ))}
              </ul>
            </div>
          </div>
        ))}
        <Notice mood="warn">{CONFIRM_DUTY_HOURS}</Notice>
      </Card>
      {shown.length > 0 && (
        <MonthRules
          title="Limits"
          description="A whole day free is a calendar date with no work in it, which is stricter than any 24 hours in a row."
          items={shown}
          starters={[]}
        />
      )}
    </>
  );
}
