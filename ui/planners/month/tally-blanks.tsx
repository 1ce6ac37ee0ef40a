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
      on <Days value={value.days} onChange={(days) => change({ days })} />
    </>
  );
}

export function LongerThan({ value: { longerThan }, change }: Editing<{ longerThan?: number }>): ReactNode {
  const on = longerThan !== undefined;
  return (
    <div className="flex w-full flex-wrap items-center gap-1.5">
      <Checkbox
        label={on ? "Only shifts longer than" : "Only long shifts"}
        checked={on}
        onChange={() => change({ longerThan: on ? undefined : 12 })}
      />
      {on && (
        <>
          <NumberBlank
            label="Hours long"
            value={longerThan || undefined}
            onChange={(hours = 0) => change({ longerThan: hours })}
          />{" "}
          hours
        </>
      )}
    </div>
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

/** What else a tally can take, under its sentence. */
export function TallyOptions({ value, change }: Editing<TallyFields>): ReactNode {
  return (
    <>
      {(value.unit ?? "shifts") !== "shifts" && (
        <Option label={COUNT_DUTIES} on={value.duties} onChange={(duties) => change({ duties })} />
      )}
      <LongerThan value={value} change={change} />
    </>
  );
}
