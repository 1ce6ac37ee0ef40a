"use client";
import type { ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import type { Half } from "@/plans/rooms/half-days";
import { whenBlanks } from "@/plans/rooms/rules/fields";
import { DaysBlank, namedOptions, SelectorBlank, SentenceForm, type Lists } from "../../setup";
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

export const ROOMS_LISTS: Lists = {
  people: ({ value, onChange, everything }) => (
    <WhoBlank value={{ who: value }} change={({ who }) => onChange(who)} everything={everything} />
  ),
  roomTypes: ({ value, onChange }) => (
    <WhereBlank value={{ roomTypes: value }} change={({ roomTypes }) => onChange(roomTypes)} />
  ),
  days: ({ value, onChange }) => <DaysBlank weekdaysOnly value={value} onChange={onChange} />,
};

/** "[in the morning] of [Mondays]". */
export function WhenBlanks({ value, change }: Blank<{ days?: Selector; half?: Half }>): ReactNode {
  return <SentenceForm value={value} change={change} lists={ROOMS_LISTS} pieces={whenBlanks(value)} />;
}
