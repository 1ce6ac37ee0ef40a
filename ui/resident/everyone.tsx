"use client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { pages } from "@/plans/published/pages";
import { addDays, dateRangeWithYear, dayNumber, isDate, longDate, weekdayName, weekdayOf } from "@/plans/shared/dates";
import { groupBy, indexes } from "@/plans/shared/lists";
import { Button, Card, cx, Loaded, Page } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { DutyList } from "./duty-list";
import { COLUMNS } from "./home";
import { Stepper, useParam } from "./stepper";

export function Everyone(): ReactNode {
  const { programId } = useProgram();
  const [asked, setDate] = useParam("date", isDate);
  const query = useQuery(
    useTRPC().resident.day.queryOptions({ programId, date: asked }, { placeholderData: keepPreviousData }),
  );
  return (
    <Page title="Everyone">
      <Loaded query={query}>
        {({ duties, today, me, date }) => (
          <div className={COLUMNS}>
            <div>
              <Week date={asked ?? today} today={today} onDate={setDate} />
              {[...groupBy(duties, ({ kind }) => kind)]
                .sort(([a], [b]) => a.localeCompare(b))
                .map(([kind, own]) => (
                  <Card flush key={kind} title={{ month: "Shifts", rooms: "Rooms", year: "Services" }[kind]}>
                    <DutyList duties={own} me={me} />
                  </Card>
                ))}
              {!duties.length && (
                <p className="px-4 py-6 text-center text-muted">Nothing is published for {longDate(date)}.</p>
              )}
            </div>
            <div>
              <PublishedPlans today={today} />
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Week({ date, today, onDate }: { date: string; today: string; onDate(date?: string): void }): ReactNode {
  const monday = addDays(date, -weekdayOf(dayNumber(date)));
  return (
    <Card flush>
      <Stepper
        title={longDate(date)}
        unit="week"
        onStep={(by) => onDate(addDays(date, 7 * by))}
        onToday={date === today ? undefined : onDate}
      />
      <div className="grid grid-cols-7 gap-0.5 px-2 pb-2">
        {indexes(7)
          .map((offset) => addDays(monday, offset))
          .map((day) => (
            <button
              key={day}
              type="button"
              aria-label={longDate(day)}
              aria-pressed={day === date}
              aria-current={day === today ? "date" : undefined}
              onClick={() => onDate(day)}
              className={cx(
                "flex flex-col items-center gap-0.5 rounded-lg py-2",
                day === date
                  ? "bg-accent text-on-accent"
                  : day === today
                    ? "bg-accent-soft text-accent"
                    : "hover:bg-sunken",
              )}
            >
              <span className="text-2xs">{weekdayName(day).slice(0, 3)}</span>
              <span className="text-base font-semibold tabular-nums">{Number(day.slice(8))}</span>
            </button>
          ))}
      </div>
    </Card>
  );
}

function PublishedPlans({ today }: { today: string }): ReactNode {
  const { programId } = useProgram();
  const plans = useQuery(useTRPC().resident.plans.queryOptions({ programId })).data ?? [];
  const [all, setAll] = useState(false);
  const past = plans.filter(({ to }) => to < today).reverse();
  const shown = [...plans.filter(({ to }) => to >= today), ...(all ? past : past.slice(0, 1))];
  if (!shown.length) return null;
  return (
    <Card flush title="Whole schedules">
      <ul className="divide-y">
        {shown.map(({ planId, name, from, to }) => (
          <li key={planId}>
            <Link
              href={pages(programId).version(planId)}
              prefetch={false}
              className="flex items-center gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-page"
            >
              <span className="min-w-0 flex-1">
                <span className="block font-medium">{name}</span>
                <span className="block text-xs text-muted">{dateRangeWithYear(from, to)}</span>
              </span>
              <ChevronRight aria-hidden className="size-4 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
      {shown.length < plans.length && (
        <Button variant="quiet" className="w-full rounded-t-none border-t" onClick={() => setAll(true)}>
          Show {plans.length - shown.length} earlier
        </Button>
      )}
    </Card>
  );
}
