"use client";
import type { ReactNode } from "react";
import type { Unit } from "@/plans/month/fields";
import type { TallyFields } from "@/plans/month/tally";
import { Checkbox } from "../../kit";
import { ChoiceBlank, NumberBlank, type Editing } from "../../setup";
import { Days, Shifts } from "./blanks";

const UNITS: { value: Unit; label: string }[] = [
  { value: "shifts", label: "shifts" },
  { value: "hours", label: "hours" },
  { value: "days", label: "days" },
  { value: "weekends", label: "weekends" },
  { value: "calendarDays", label: "days with any work in them" },
];

/** "[hours] of [night shifts] on [every day]". */
export function TallyBlanks({ value, change }: Editing<TallyFields>): ReactNode {
  return (
    <>
      <ChoiceBlank
        label="What is counted"
        value={value.unit ?? "shifts"}
        options={UNITS}
        onChange={(unit) => change({ unit })}
      />
      of <Shifts value={value.shifts} onChange={(shifts) => change({ shifts })} />
      <LongerThan value={value} change={change} />
      on <Days value={value.days} onChange={(days) => change({ days })} />
    </>
  );
}

const LENGTHS = [
  { value: false, label: "of any length" },
  { value: true, label: "longer than" },
];

export function LongerThan({ value: { longerThan }, change }: Editing<{ longerThan?: number }>): ReactNode {
  return (
    <>
      <ChoiceBlank
        label="Length of shift"
        value={longerThan !== undefined}
        options={LENGTHS}
        onChange={(long) => change({ longerThan: long ? 12 : undefined })}
      />
      {longerThan !== undefined && (
        <>
          <NumberBlank
            label="Hours long"
            value={longerThan || undefined}
            onChange={(hours = 0) => change({ longerThan: hours })}
          />{" "}
          hours
        </>
      )}
    </>
  );
}

/** A tick on a line of its own, under a sentence. */
export function Option({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean | undefined;
  onChange(on: true | undefined): void;
}): ReactNode {
  return (
    <Checkbox
      className="w-full"
      label={label}
      checked={!!on}
      onChange={({ target }) => onChange(target.checked || undefined)}
    />
  );
}

export const COUNT_DUTIES = "Count clinics and other duties as work";
