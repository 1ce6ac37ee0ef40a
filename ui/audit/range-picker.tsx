"use client";
import type { ReactNode } from "react";
import { academicYear, monthInWords, yearName, type MonthRange } from "@/plans/shared/academic-year";
import { Field, Select } from "../kit";
import { setParams, yearWithin } from "./use-range";

export function RangePicker({ months, range }: { months: string[]; range: MonthRange }): ReactNode {
  const { from, to } = range;
  const presets = [
    ...[...new Set(months.map(academicYear))]
      .reverse()
      .map((year) => ({ name: yearName(year), ...yearWithin(months, year) })),
    { name: "All months", from: months[0]!, to: months.at(-1)! },
  ];
  const options = [...new Set([...months, from, to])].sort().map((month) => (
    <option key={month} value={month}>
      {monthInWords(month)}
    </option>
  ));
  const preset = presets.find((each) => each.from === from && each.to === to);
  const choose = (name: string): void => {
    const chosen = presets.find((each) => each.name === name);
    if (chosen) setParams({ from: chosen.from, to: chosen.to });
  };
  return (
    <div className="flex flex-wrap gap-2">
      <Field label="Year" className="max-sm:w-full">
        <Select value={preset?.name ?? ""} onChange={({ target }) => choose(target.value)}>
          {!preset && <option value="">Other months</option>}
          {presets.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      <Field label="First month" className="max-sm:flex-1">
        <Select
          value={from}
          onChange={({ target: { value } }) => setParams({ from: value, to: value > to ? value : to })}
        >
          {options}
        </Select>
      </Field>
      <Field label="Last month" className="max-sm:flex-1">
        <Select
          value={to}
          onChange={({ target: { value } }) => setParams({ from: value < from ? value : from, to: value })}
        >
          {options}
        </Select>
      </Field>
    </div>
  );
}
