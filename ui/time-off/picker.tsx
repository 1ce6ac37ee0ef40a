"use client";
import { Check, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { dateRange, dayNumber, WEEKDAY_NAMES, weekdayOf } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { capital, counted } from "@/plans/shared/words";
import { asksForTimeOff } from "@/plans/time-off/asking";
import { traitsOf } from "@/plans/traits";
import { Card, cx, Field, Options, Select } from "../kit";
import { AskDialog } from "./ask-dialog";
import { AskInYear } from "./ask-in-year";
import { crowdOn, type Sheet, type SheetProps } from "./whose";

const LEVELS = { quiet: "", busy: "bg-warn-soft text-warn", full: "bg-danger-soft text-danger" };
const LAYOUTS = { month: "grid-cols-7", year: "grid-cols-3", rooms: "grid-flow-col grid-cols-5 grid-rows-2" };

/** The plan's periods to tap, each showing how crowded it already is. */
export function Picker({ sheet, whose }: SheetProps): ReactNode {
  const { kind, words, choices } = sheet;
  const timeOff = asksForTimeOff(sheet);
  const usual = choices.find(({ id, name }) => /vacation|leave/i.test(id + name)) ?? choices[0];
  const [choice, setChoice] = useState(usual?.id);
  const [asking, setAsking] = useState<string>();
  const sections = [...groupBy(sheet.periods, ({ section }) => (traitsOf(kind).timed ? section : ""))];
  return (
    <Card
      title={timeOff ? "Ask for time off" : `Ask for a ${words.choice.one}`}
      description={
        timeOff
          ? "Tap the first date. You can also ask for leave, for no nights, or to work."
          : `Choose the ${words.choice.one}, then tap a ${words.period.one}.`
      }
    >
      {!timeOff && (
        <Field label={capital(words.choice.one)}>
          <Select value={choice} onChange={(event) => setChoice(event.target.value)}>
            <Options items={choices} />
          </Select>
        </Field>
      )}
      {sections
        .filter(([, periods]) => periods.some(({ away }) => !away))
        .map(([section, periods]) => (
          <div key={section}>
            {section && (
              <h3 className="mb-1 font-medium">
                {section}
                {!timeOff && `, ${dateRange(periods[0]!.from, periods.at(-1)!.to)}`}
              </h3>
            )}
            <div className={cx("grid gap-1", LAYOUTS[kind])}>
              {timeOff &&
                WEEKDAY_NAMES.map((name) => (
                  <span key={name} aria-hidden className="text-center text-xs text-muted">
                    {name.slice(0, 3)}
                  </span>
                ))}
              {periods.map((period, index) => (
                <PeriodButton
                  key={period.id}
                  {...{ sheet, period, choice }}
                  first={index === 0}
                  onClick={() => setAsking(period.id)}
                />
              ))}
            </div>
          </div>
        ))}
      <p className="flex items-center gap-1 text-xs text-muted">
        <Users aria-hidden className="size-3.5 shrink-0" /> Crowded: this many colleagues have asked.
      </p>
      {!traitsOf(kind).timed && <AskInYear sheet={sheet} whose={whose} choice={choice} />}
      {asking && <AskDialog {...{ sheet, whose, choice }} first={asking} onClose={() => setAsking(undefined)} />}
    </Card>
  );
}

interface PeriodProps {
  sheet: Sheet;
  period: Sheet["periods"][number];
  choice?: string;
  first: boolean;
  onClick(): void;
}

function PeriodButton({ sheet, period, choice, first, onClick }: PeriodProps): ReactNode {
  const crowd = crowdOn(sheet, period.id, choice);
  const asked = sheet.requests.find(
    (request) => request.status !== "denied" && request.choice === choice && request.periods.includes(period.id),
  );
  const closed = period.away || (choice !== undefined && !period.choices.includes(choice));
  const says = [
    period.name,
    asked && (asked.work ? "asked to work" : "asked for"),
    crowd && `crowded: ${counted(crowd.others, "colleague")} asked`,
  ];
  const [, half] = period.id.split(`${period.from}-`);
  const label = { month: period.label, year: period.name, rooms: `${period.name.slice(0, 3)} ${half}` }[sheet.kind];
  return (
    <button
      type="button"
      aria-label={says.filter(Boolean).join(", ")}
      disabled={closed}
      onClick={onClick}
      style={first && asksForTimeOff(sheet) ? { gridColumnStart: weekdayOf(dayNumber(period.from)) + 1 } : undefined}
      className={cx(
        "flex min-h-12 flex-col items-center justify-center rounded-md border px-0.5 font-medium tabular-nums disabled:border-transparent disabled:bg-transparent disabled:opacity-40",
        asked
          ? cx("border-accent", asked.work ? "text-accent" : "bg-accent text-on-accent")
          : crowd
            ? LEVELS[crowd.level]
            : period.quiet
              ? "bg-sunken"
              : "hover:bg-sunken",
      )}
    >
      {label}
      <span className="flex h-4 items-center gap-0.5 text-xs">
        {asked && (asked.work ? "work" : <Check aria-hidden className="size-3.5" />)}
        {!asked && crowd && !closed && (
          <>
            <Users aria-hidden className="size-3" />
            {crowd.others}
          </>
        )}
      </span>
    </button>
  );
}
