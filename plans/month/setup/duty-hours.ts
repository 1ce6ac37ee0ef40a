import type { Month, MonthRule } from "../schema";

export interface DutyHourSet {
  id: "general" | "emergency";
  name: string;
  about: string;
  /** The pages that the limits were read from. */
  sources: { title: string; url: string }[];
  rules: MonthRule[];
}

export const CONFIRM_DUTY_HOURS =
  "Requirements change, and differ by specialty. Confirm these limits against your program's current requirements.";

const FOUR_WEEKS = { window: 28, per: 7 };

function ruleSet(set: DutyHourSet): DutyHourSet {
  return { ...set, rules: set.rules.map((rule) => ({ ...rule, id: `${set.id}-${rule.id}`, ruleSet: set.id })) };
}

// The rules have no names, so that their sentences stay true when a chief edits a limit.
export const DUTY_HOUR_SETS: DutyHourSet[] = [
  ruleSet({
    id: "general",
    name: "General duty hours",
    about: "For most programs: a weekly average, days free, the length and frequency of call, and rest.",
    sources: [
      {
        title: "ACGME, Summary of Proposed Changes to Common Program Requirements Section VI",
        url: "https://www.acgme.org/What-We-Do/Accreditation/Common-Program-Requirements/Summary-of-Proposed-Changes-to-ACGME-Common-Program-Requirements-Section-VI",
      },
      {
        title: "University of Florida PM&R, Duty Hours",
        url: "https://pmr.med.ufl.edu/education/resident-resources/duty-hours/",
      },
    ],
    rules: [
      { id: "weekly-hours", kind: "count", unit: "hours", max: 80, ...FOUR_WEEKS, duties: true },
      { id: "day-free", kind: "count", unit: "calendarDays", max: 6, ...FOUR_WEEKS, duties: true },
      { id: "longest-shift", kind: "forbid", longerThan: 28, duties: true },
      { id: "rest", kind: "rest", hours: 8, duties: true },
      { id: "rest-after-call", kind: "rest", longerThan: 23, hours: 14, duties: true },
      { id: "call-frequency", kind: "count", longerThan: 23, max: 1, window: 28, per: 3 },
    ],
  }),
  ruleSet({
    id: "emergency",
    name: "Emergency medicine duty hours",
    about: "For emergency department rotations: short shifts, rest as long as the shift, and nothing averaged.",
    sources: [
      {
        title: "EMRA, 2011 ACGME Duty Hours Summary and Analysis",
        url: "https://www.emra.org/students/advising/_to_sort/emra_s_2011_acgme_duty_hours_summary_and_analysis_of_potential_impact_on_emergency_medicine_residencies/",
      },
      {
        title: "Emergency Medicine ACGME Scheduling Requirements, a vendor's guide of January 2026",
        url: "https://schedulerrx.com/em-scheduling-requirements",
      },
    ],
    rules: [
      { id: "longest-shift", kind: "forbid", longerThan: 12, duties: true },
      { id: "rest", kind: "rest", hours: 0, asLongAsShift: true, duties: true },
      { id: "department-hours", kind: "count", unit: "hours", window: 7, max: 60 },
      { id: "weekly-hours", kind: "count", unit: "hours", window: 7, max: 72, duties: true },
      { id: "day-free", kind: "count", unit: "calendarDays", window: 7, max: 6, duties: true },
    ],
  }),
];

export const dutyHourSet = (id: DutyHourSet["id"]): DutyHourSet => DUTY_HOUR_SETS.find((set) => set.id === id)!;

/** A month's duty-hour rules that are switched on. */
export const dutyHourRules = (month: Month): MonthRule[] =>
  (month.rules ?? []).filter((rule) => rule.ruleSet && !rule.disabled);

export const hasDutyHours = (month: Month, set: DutyHourSet): boolean =>
  dutyHourRules(month).some((rule) => rule.ruleSet === set.id);

/** Switching a set off keeps its rules, so that a chief's edits are still there when it is switched on again. */
export function withDutyHours(month: Month, set: DutyHourSet, on: boolean): Month {
  const rules = month.rules ?? [];
  if (!rules.some((rule) => rule.ruleSet === set.id)) return on ? { ...month, rules: [...rules, ...set.rules] } : month;
  const disabled = on ? undefined : true;
  return { ...month, rules: rules.map((rule) => (rule.ruleSet === set.id ? { ...rule, disabled } : rule)) };
}
