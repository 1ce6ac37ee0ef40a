"use client";
import { useState, type ComponentType, type ReactNode } from "react";
import type { MonthRule } from "@/plans/month";
import { ruleStarters } from "@/plans/month/setup/starters";
import type { Starter } from "../../setup";
import { ExtraStaffingDialog, OwnRulesDialog } from "./one-offs";
import { MonthRules } from "./rule-list";
import { SpecialPeriodDialog } from "./special-period";
import { useMonth } from "./use-month";

type OneOffDialog = ComponentType<{ onClose(): void }>;

export function Rules(): ReactNode {
  const { month, residents } = useMonth();
  const [shown, setShown] = useState<{ Dialog: OneOffDialog }>();
  const oneOff = (possible: unknown, label: string, hint: string, Dialog: OneOffDialog): Starter<MonthRule>[] =>
    possible ? [{ label, hint, open: () => setShown({ Dialog }) }] : [];
  const starters = [
    ...ruleStarters(month),
    ...oneOff(month.shifts?.length, "Extra staffing for a week", "Or for any other dates", ExtraStaffingDialog),
    ...oneOff(residents.length, "Own rules for one resident", "As in a pregnancy: rest, nights, runs", OwnRulesDialog),
    ...oneOff(true, "Special period", "As in a records launch: shifts, staffing, rest", SpecialPeriodDialog),
  ];
  return (
    <>
      <MonthRules
        title="Rules"
        description="Every draft keeps these. A preference may give way, at a cost."
        empty="Start with Staffing, to say how many residents each shift needs."
        items={(month.rules ?? []).filter(({ ruleSet }) => !ruleSet)}
        starters={starters}
      />
      {shown && <shown.Dialog onClose={() => setShown(undefined)} />}
    </>
  );
}
