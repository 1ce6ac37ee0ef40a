"use client";
import type { ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import type { Half } from "@/plans/rooms/half-days";
import { ChoiceBlank, DaysBlank, namedOptions, SelectorBlank } from "../../setup";
import { useRooms } from "./use-rooms";

interface Blank<T> {
  value: T;
  change(fields: T): void;
}

export function WhoBlank({
  value,
  change,
  everything = "each surgeon",
}: Blank<{ who?: Selector }> & { everything?: string }): ReactNode {
  const groups = namedOptions(useRooms().plan.grid.people, "surgeons");
  return (
    <SelectorBlank label="Surgeons" {...{ groups, everything }} value={value.who} onChange={(who) => change({ who })} />
  );
}

export function WhereBlank({
  value,
  change,
  everything = "any room",
}: Blank<{ roomTypes?: Selector }> & { everything?: string }): ReactNode {
  const groups = namedOptions(useRooms().plan.grid.choices, "rooms").map((group) => ({
    ...group,
    options: group.options.map((option) =>
      option.label === "or rooms" ? { ...option, label: "operating rooms" } : option,
    ),
  }));
  return (
    <SelectorBlank
      label="Room types"
      {...{ groups, everything }}
      value={value.roomTypes}
      onChange={(roomTypes) => change({ roomTypes })}
    />
  );
}

const HALF_OPTIONS = [
  { value: undefined, label: "in both halves" },
  { value: "am", label: "in the morning" },
  { value: "pm", label: "in the afternoon" },
] as const;

/** "[in the morning] of [Mondays]". */
export function WhenBlanks({ value, change }: Blank<{ days?: Selector; half?: Half }>): ReactNode {
  return (
    <>
      <ChoiceBlank
        label="Half of the day"
        options={HALF_OPTIONS}
        value={value.half}
        onChange={(half) => change({ half })}
      />
      of
      <DaysBlank weekdaysOnly value={value.days} onChange={(days) => change({ days })} />
    </>
  );
}
