"use client";
import { CalendarPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { daySetNames } from "@/plans/month/day-sets";
import { dutyHourRules } from "@/plans/month/setup/duty-hours";
import { grantedLeave } from "@/plans/month/residents";
import { BalanceCard } from "../../audit/balance-card";
import { Button, Dialog } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { SetupLayout, type Section } from "../../setup";
import { ImportButton } from "../../sheets/import-button";
import { useProgram } from "../../shell/program";
import { WhoMoved } from "../year/month-link";
import { DutyHours } from "./duty-hours";
import { History } from "./history";
import { Holidays } from "./holidays";
import { Leave } from "./leave";
import { Metrics } from "./metrics";
import { NamedDays } from "./named-days";
import { NextMonth } from "./next-month";
import { CannotWork, StaleHistory } from "./notices";
import { Overview } from "./overview";
import { Residents } from "./residents";
import { Rules } from "./rules";
import { ShiftList } from "./shifts";
import { supplyFor, useMonth } from "./use-month";
import { Weekend } from "./weekend";

export function MonthSetup(): ReactNode {
  const { plan, month, residents } = useMonth();
  const { shifts = [], rules = [], metrics = [], history = [] } = month;
  const days = (
    <>
      <NamedDays />
      <Holidays />
      <Weekend />
    </>
  );
  const sections: Section[] = [
    { id: "overview", label: "Overview", attention: supplyFor(plan).warnings.length > 0, content: <Overview /> },
    { id: "residents", label: "Residents", count: residents.length, content: <Residents /> },
    { id: "leave", label: "Leave", count: grantedLeave(month).length, content: <Leave /> },
    { id: "shifts", label: "Shifts", count: shifts.length, content: <ShiftList /> },
    { id: "days", label: "Named days", count: daySetNames(month).length, content: days },
    { id: "rules", label: "Rules", count: rules.filter(({ ruleSet }) => !ruleSet).length, content: <Rules /> },
    { id: "duty-hours", label: "Duty hours", count: dutyHourRules(month).length, content: <DutyHours /> },
    { id: "metrics", label: "Metrics", count: metrics.length, content: <Metrics /> },
    { id: "history", label: "Last month", count: history.length, content: <History /> },
    { id: "balance", label: "Year so far", content: <BalanceCard /> },
  ];
  const actions = (
    <>
      <ImportButton />
      <NextMonthButton />
    </>
  );
  return (
    <SetupLayout sections={sections} actions={actions}>
      <StaleHistory />
      <WhoMoved />
      <CannotWork />
    </SetupLayout>
  );
}

function NextMonthButton(): ReactNode {
  const { planId, name } = usePlan();
  const { href } = useProgram();
  const router = useRouter();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={CalendarPlus} onClick={() => setOpen(true)}>
        Next month
      </Button>
      {open && (
        <Dialog size="md" title={`The month after ${name}`} onClose={() => setOpen(false)}>
          <NextMonth planId={planId} onCreated={(next) => router.push(`${href}/plans/${next}/setup`)} />
        </Dialog>
      )}
    </>
  );
}
