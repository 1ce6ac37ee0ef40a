"use client";
import type { ReactNode } from "react";
import { dutyName } from "@/plans/month/duties";
import { cancelledOnHolidays, regularDuties, withHolidaysCancelling } from "@/plans/month/setup/holidays";
import { describeDays } from "@/plans/shared/days";
import { capital } from "@/plans/shared/words";
import { Card, Switch } from "../../kit";
import { useChangePlan } from "../../plan/plan-context";
import { useMonth } from "./use-month";

export function Holidays(): ReactNode {
  const { month, becoming } = useMonth();
  const change = useChangePlan();
  const duties = regularDuties(month);
  if (!duties.length) return null;
  return (
    <Card title="Cancelled on holidays" description="On the days named holiday, these do not take place.">
      {duties.map((rule) => {
        const name = capital(dutyName(rule));
        return (
          <div key={rule.id} className="flex items-center gap-3">
            <Switch
              label={`Holidays cancel ${name}`}
              checked={cancelledOnHolidays(rule)}
              disabled={change.isPending}
              onChange={(on) => change.mutate({ operations: becoming(withHolidaysCancelling(month, rule.id, on)) })}
            />
            <p className="min-w-0">
              {name} <span className="text-muted">{describeDays(rule.days)}</span>
            </p>
          </div>
        );
      })}
    </Card>
  );
}
