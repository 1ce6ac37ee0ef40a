"use client";
import type { ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { describeDays } from "@/plans/shared/days";
import type { BlankProps } from "./blanks";
import { DatePicker } from "./date-picker";
import { SelectorBlank } from "./selector-blank";

const dayLabel = (name: string): string => describeDays([name]).replace(/^on /, "");

interface DaysBlankProps extends Omit<BlankProps<Selector | undefined>, "label"> {
  label?: string;
  /** The named sets on offer. */
  sets?: readonly string[];
  everything?: string;
  /** Leaves out Saturday and Sunday. */
  weekdaysOnly?: boolean;
}

/** Picks a `days` selector: dates, ranges, weekdays and named sets. */
export function DaysBlank({
  label = "Days",
  sets = [],
  everything = "every day",
  weekdaysOnly,
  ...blank
}: DaysBlankProps): ReactNode {
  const weekdays = WEEKDAYS.slice(0, weekdaysOnly ? 5 : 7).map((name, at) => ({
    name,
    label: `${WEEKDAY_NAMES[at]}s`,
  }));
  const groups = [
    { title: "Days of the week", options: weekdays },
    { title: "Named days", options: sets.map((name) => ({ name, label: dayLabel(name) })) },
  ];
  return (
    <SelectorBlank
      {...{ label, groups, everything, ...blank }}
      labelOf={dayLabel}
      extra={(names, onChange) => <DatePicker names={names} onChange={onChange} />}
    />
  );
}
