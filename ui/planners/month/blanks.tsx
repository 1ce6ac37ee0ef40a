"use client";
import type { ReactNode } from "react";
import type { Month } from "@/plans/month";
import { daySetNames } from "@/plans/month/day-sets";
import type { Dates } from "@/plans/month/setup/month-dates";
import { usesIn } from "@/plans/month/setup/references";
import type { Selector } from "@/plans/problem";
import { DaysBlank, namedOptions, SelectorBlank, TextField, type BlankProps, type Lists } from "../../setup";
import { useMonth } from "./use-month";

/** The form kit's blanks, filled with this month's residents, shifts and named days. */

type Props = Omit<BlankProps<Selector | undefined>, "label"> & { label?: string; everything?: string };

/** Declared tags that selectors use for this list. Nothing else tells what such a tag is for. */
function declaredFor(list: "shifts" | "days", month: Month): string[] {
  if (!month.tags?.length) return [];
  const used = new Set(usesIn(month).flatMap((use) => (use.list === list ? use.name : [])));
  return month.tags.filter((tag) => used.has(tag));
}

export function Who({ label = "Who", everything = "every resident", ...blank }: Props): ReactNode {
  const { month, residents } = useMonth();
  const others = [...declaredFor("shifts", month), ...declaredFor("days", month), ...daySetNames(month)];
  const groups = namedOptions(
    residents,
    "residents",
    month.tags?.filter((tag) => !others.includes(tag)),
  );
  const labelOf = (name: string): string => month.people?.find(({ id }) => id === name)?.name ?? name;
  return <SelectorBlank {...{ label, everything, groups, labelOf, ...blank }} />;
}

export function Shifts({ label = "Shifts", everything = "any shift", ...blank }: Props): ReactNode {
  const { month } = useMonth();
  const groups = namedOptions(month.shifts ?? [], "shifts", declaredFor("shifts", month));
  return <SelectorBlank {...{ label, everything, groups, ...blank }} />;
}

/** With `shared`, only the named days that are the same for everyone are offered. */
export function Days({ shared, ...blank }: Props & { shared?: boolean }): ReactNode {
  const { month } = useMonth();
  const personal = (name: string): boolean =>
    !month.days?.[name]?.length && !!month.people?.some(({ days }) => days && Object.hasOwn(days, name));
  const sets = [...new Set([...daySetNames(month), ...declaredFor("days", month)])];
  return <DaysBlank sets={shared ? sets.filter((name) => !personal(name)) : sets} {...blank} />;
}

export const MONTH_LISTS: Lists = { people: Who, shifts: Shifts, days: Days };

/** Two fields, for a `FieldRow`. */
export function DatesFields({ value, onChange }: Omit<BlankProps<Dates>, "label">): ReactNode {
  return (
    <>
      <TextField
        type="date"
        label="First date"
        value={value.from}
        onChange={(from = "") => onChange({ from, to: value.to })}
      />
      <TextField
        type="date"
        label="Last date"
        value={value.to}
        onChange={(to = "") => onChange({ from: value.from, to })}
      />
    </>
  );
}

export const datesFault = ({ from, to }: Dates): string | false =>
  !from || !to ? "Give a first and a last date." : to < from && "The last date is before the first.";
