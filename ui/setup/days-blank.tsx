"use client";
import { useState, type ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import { isDate, WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { describeDays } from "@/plans/shared/days";
import { Button, Field, Input } from "../kit";
import { usePlan } from "../plan/plan-context";
import type { BlankProps } from "./blanks";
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
      extra={(add) => <Dates add={add} />}
    />
  );
}

/** Adds one date, or a range. */
function Dates({ add }: { add(name: string): void }): ReactNode {
  const { periods } = usePlan().plan.grid;
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  const [first = "", last = first] = [from, to].filter(isDate).sort();
  const range = { type: "date", className: "w-full px-1!" };
  // An empty date field opens its calendar at `min`, which saves paging from today to the plan.
  const min = periods[0]?.from;
  return (
    <div className="flex items-end gap-1.5">
      <Field label="A date" className="flex-1">
        <Input {...range} min={min} value={from} onChange={({ target }) => setFrom(target.value)} />
      </Field>
      <Field label="Until (optional)" className="flex-1">
        <Input {...range} min={from || min} value={to} onChange={({ target }) => setTo(target.value)} />
      </Field>
      <Button
        disabled={!first}
        onClick={() => {
          add(first === last ? first : `${first}/${last}`);
          setFrom("");
          setTo("");
        }}
      >
        Add
      </Button>
    </div>
  );
}
