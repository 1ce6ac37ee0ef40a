"use client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { addMonths, monthTitle } from "@/plans/month/setup/month-dates";
import { isMonthName, isTimed, spanOf } from "@/plans/published/times";
import { HOUR, longDate } from "@/plans/shared/dates";
import { sumOf } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import type { OwnMonth as MonthData } from "@/server/resident/own";
import { Card, Loaded } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { COLUMNS, NothingAhead } from "./home";
import { LeaveNotice } from "./leave-notice";
import { MonthCalendar } from "./month-calendar";
import { OwnDuties } from "./own-duty";
import { Stepper, useParam } from "./stepper";
import { Tallies } from "./tallies";

export function OwnMonth(): ReactNode {
  const { programId } = useProgram();
  const [month, setMonth] = useParam("month", isMonthName);
  const query = useQuery(
    useTRPC().resident.month.queryOptions({ programId, month }, { placeholderData: keepPreviousData }),
  );
  return (
    <Loaded query={query}>
      {(data) =>
        data.me ? (
          <Month data={data} asked={month ?? data.today.slice(0, 7)} onMonth={setMonth} />
        ) : (
          <NothingAhead onRoster={false} />
        )
      }
    </Loaded>
  );
}

function Month({ data, asked, onMonth }: { data: MonthData; asked: string; onMonth(month?: string): void }): ReactNode {
  const { month, today, now, marks, duties } = data;
  const [picked, setPicked] = useState<string>();
  const chosen = picked?.startsWith(month) ? picked : undefined;
  const shifts = duties.filter(({ when }) => isTimed(when));
  const blocks = duties.filter(({ when }) => !isTimed(when));
  const shown = shifts.filter(({ date }) => !chosen || date === chosen);
  const work = shifts.filter(({ standby }) => !standby);
  const backup = shifts.length > work.length ? `, and ${shifts.length - work.length} on backup` : "";
  const hours = sumOf(work.map(({ when }) => spanOf(when, "UTC")).map(({ start, end }) => (end - start) / HOUR));
  const dotted = [...new Set(marks.flatMap(({ says, leave }) => (leave ? [] : says)))];
  const unit = shifts.map(({ kind }) => traitsOf(kind)).find((each) => each.timed && !each.shifts)?.duty.one ?? "shift";
  return (
    <div className={COLUMNS}>
      <div className="md:sticky md:top-4">
        <LeaveNotice duties={shifts} />
        <Card flush>
          <Stepper
            title={monthTitle(month)}
            unit="month"
            onStep={(by) => onMonth(addMonths(asked, by))}
            onToday={today.startsWith(month) ? undefined : onMonth}
          />
          <MonthCalendar {...{ month, today, marks, shifts, chosen }} onChoose={setPicked} />
          {dotted.length > 0 && (
            <p className="flex items-center gap-2 border-t px-4 py-2 text-xs text-muted">
              <span className="size-1.5 shrink-0 rounded-full bg-edge" />
              {dotted.join("; ")}
            </p>
          )}
        </Card>
      </div>
      <div>
        <Card
          flush
          title={chosen ? longDate(chosen) : `${counted(work.length, unit)}, ${counted(hours, "hour")}${backup}`}
          description={marks
            .filter(({ date }) => date === chosen)
            .map(({ says }) => says)
            .join("; ")}
        >
          <OwnDuties key={chosen} duties={shown} now={now} open={chosen !== undefined} />
          {!shown.length && (
            <p className="p-4 text-muted">
              {chosen ? `You have no ${unit} on this date.` : "Nothing is published for you in this month."}
            </p>
          )}
        </Card>
        {blocks.length > 0 && (
          <Card flush title={blocks.length > 1 ? "Your blocks" : "Your block"}>
            <OwnDuties duties={blocks} now={now} />
          </Card>
        )}
        {data.tallies.map((tallies) => (
          <Tallies key={tallies.planId} {...tallies} />
        ))}
      </div>
    </div>
  );
}
