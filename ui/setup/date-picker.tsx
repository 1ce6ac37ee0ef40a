"use client";
import { useState, type ReactNode } from "react";
import { datesIn, rangeName } from "@/plans/month/setup/month-dates";
import {
  addDays,
  datesBetween,
  dayNumber,
  isDate,
  longDate,
  monthName,
  WEEKDAY_NAMES,
  weekdayOf,
} from "@/plans/shared/dates";
import { Button, Field, Input } from "../kit";
import { usePlan } from "../plan/plan-context";

/** The names on one side of a `days` selector. */
interface Names {
  names: string[];
  onChange(names: string[]): void;
}

const MOST_IN_CALENDAR = 63;

/** A calendar of the plan's dates. Dates outside the plan, and those of a long plan, are typed. */
export function DatePicker(props: Names): ReactNode {
  const { periods } = usePlan().plan.grid;
  const dates = datesBetween(periods[0]!.from, periods.at(-1)!.to);
  if (dates.length > MOST_IN_CALENDAR) return <TypedDates {...props} />;
  return (
    <>
      <Calendar dates={dates} {...props} />
      <details>
        <summary className="text-xs font-medium text-muted">Type a range of dates</summary>
        <TypedDates {...props} />
      </details>
    </>
  );
}

/** The names with one date added or taken away. A range is split around it, and neighbours become one range. */
function toggled(names: string[], date: string, on: boolean): string[] {
  const [before, after] = [addDays(date, -1), addDays(date, 1)];
  const touches = (name: string): boolean => (datesIn(name)?.to ?? "") >= before && datesIn(name)!.from <= after;
  const touching = names.filter(touches).map((name) => datesIn(name)!);
  const from = [date, ...touching.map((range) => range.from)].sort()[0]!;
  const to = [date, ...touching.map((range) => range.to)].sort().at(-1)!;
  const ranges = on
    ? [{ from, to }]
    : [
        { from, to: before },
        { from: after, to },
      ];
  return [
    ...names.filter((name) => !touches(name)),
    ...ranges.filter((range) => range.from <= range.to).map(rangeName),
  ];
}

function Calendar({ dates, names, onChange }: Names & { dates: string[] }): ReactNode {
  const ranges = names.flatMap((name) => datesIn(name) ?? []);
  return (
    <div role="group" aria-label="Dates" className="grid grid-cols-7 gap-0.5 text-center text-xs">
      {WEEKDAY_NAMES.map((name) => (
        <span key={name} aria-hidden className="text-muted">
          {name.slice(0, 2)}
        </span>
      ))}
      {dates.map((date, at) => {
        const on = ranges.some(({ from, to }) => from <= date && date <= to);
        return (
          <button
            key={date}
            type="button"
            aria-label={longDate(date)}
            aria-pressed={on}
            onClick={() => onChange(toggled(names, date, !on))}
            style={{ gridColumnStart: weekdayOf(dayNumber(date)) + 1 }}
            className="min-h-7 rounded bg-sunken whitespace-nowrap hover:bg-accent-soft aria-pressed:bg-accent aria-pressed:text-on-accent"
          >
            {(at === 0 || date.endsWith("-01")) && `${monthName(date).slice(0, 3)} `}
            {Number(date.slice(8))}
          </button>
        );
      })}
    </div>
  );
}

function TypedDates({ names, onChange }: Names): ReactNode {
  const [typed, setTyped] = useState({ from: "", to: "" });
  const [from, to = from] = [typed.from, typed.to].filter(isDate).sort();
  const field = (label: string, end: "from" | "to"): ReactNode => (
    <Field label={label} className="flex-1">
      <Input
        type="date"
        className="w-full px-1!"
        value={typed[end]}
        onChange={({ target }) => setTyped({ ...typed, [end]: target.value })}
      />
    </Field>
  );
  function add(): void {
    if (from && to) onChange([...new Set([...names, rangeName({ from, to })])]);
    setTyped({ from: "", to: "" });
  }
  return (
    <div className="mt-1 flex items-end gap-1.5">
      {field("From", "from")}
      {field("Until", "to")}
      <Button disabled={!from} onClick={add}>
        Add
      </Button>
    </div>
  );
}
