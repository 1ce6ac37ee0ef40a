"use client";
import { useMemo, useState, type ComponentType, type ReactNode } from "react";
import type { MonthRule } from "@/plans/month";
import { ruleStarters, steadyTeams } from "@/plans/month/setup/starters";
import { TOPICS } from "@/plans/month/setup/topics";
import type { Offer } from "@/plans/shared/rule-kind";
import type { Starter } from "../../setup";
import { SteadyTeamsDialog } from "./metrics";
import { ExtraStaffingDialog, OwnRulesDialog } from "./one-offs";
import { MonthRules } from "./rule-list";
import { SpecialPeriodDialog } from "./special-period";
import { useMonth, withItem } from "./use-month";

type OwnDialog = ComponentType<{ onClose(): void }>;

const EXTRA_STAFFING = { label: "Extra staffing for a week", hint: "Or for any other dates", words: "surge double" };
const OWN_RULES = {
  label: "Own rules for one resident",
  hint: "As in a pregnancy: rest, nights, runs",
  words: "pregnant accommodation restriction",
};
const SPECIAL_PERIOD = {
  label: "Special period",
  hint: "As in a records launch: shifts, staffing, rest",
  words: "go live holiday schedule",
};

export function Rules(): ReactNode {
  const { month, residents, becoming } = useMonth();
  const [shown, setShown] = useState<{ Dialog: OwnDialog }>();
  const rules = useMemo(() => ruleStarters(month), [month]);
  const own = (
    possible: unknown,
    { label, hint, words, topic = TOPICS.cases }: Offer,
    Dialog: OwnDialog,
  ): Starter<MonthRule>[] => (possible ? [{ label, hint, words, topic, open: () => setShown({ Dialog }) }] : []);
  const starters: Starter<MonthRule>[] = [
    ...rules.map(({ needs, ...starter }) => ({
      ...starter,
      note: needs?.says,
      saving: (rule: MonthRule) => becoming({ ...month, ...needs?.fields, rules: withItem(month.rules, rule) }),
    })),
    ...own(true, steadyTeams(month), SteadyTeamsDialog),
    ...own(month.shifts?.length, EXTRA_STAFFING, ExtraStaffingDialog),
    ...own(residents.length, OWN_RULES, OwnRulesDialog),
    ...own(true, SPECIAL_PERIOD, SpecialPeriodDialog),
  ];
  return (
    <>
      <MonthRules
        title="Rules"
        description="Every draft keeps these. A preference may give way, the slighter before the stronger."
        empty="Start with Staffing, to say how many residents each shift needs."
        items={(month.rules ?? []).filter(({ ruleSet }) => !ruleSet)}
        starters={starters}
      />
      {shown && <shown.Dialog onClose={() => setShown(undefined)} />}
    </>
  );
}
