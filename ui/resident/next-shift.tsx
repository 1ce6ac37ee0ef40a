import type { ReactNode } from "react";
import { titleOf } from "@/plans/published/changes";
import { hoursOf, spanOf } from "@/plans/published/times";
import { fullName } from "@/plans/published/titles";
import { dayNumber, HOUR, longDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import type { Home, OwnDuty } from "@/server/resident/own";
import { Colleagues, SwapButton } from "./own-duty";

function wait(milliseconds: number): string {
  const minutes = Math.ceil(milliseconds / 60_000);
  return minutes < 90 ? counted(minutes, "minute") : counted(Math.round(minutes / 60), "hour");
}

function headingOf({ kind, standby }: OwnDuty, on: boolean): string {
  if (standby) return on ? "You are on backup now" : "Your next backup";
  return on ? "You are on now" : `Your next ${traitsOf(kind).duty.one}`;
}

export function NextShift({
  duty,
  home,
}: {
  duty: OwnDuty;
  home: Pick<Home, "now" | "today" | "timeZone">;
}): ReactNode {
  const { now, today } = home;
  const { start, end } = spanOf(duty.when, home.timeZone);
  const days = dayNumber(duty.date) - dayNumber(today);
  const soon = start - now < 48 * HOUR ? wait(start - now) : counted(days, "day");
  const on = start <= now;
  return (
    <section className="overflow-hidden rounded-xl border bg-surface">
      <div data-tone={duty.tone} className="flex flex-col gap-4 p-5">
        <div className="flex items-baseline justify-between gap-3 font-medium">
          <h2>{headingOf(duty, on)}</h2>
          <p>{on ? `ends in ${wait(end - now)}` : `in ${soon}`}</p>
        </div>
        <div>
          <p className="text-3xl font-semibold tracking-tight">{["Today", "Tomorrow"][days] ?? longDate(duty.date)}</p>
          <p className="mt-1 text-base tabular-nums">
            <span className="font-semibold">{titleOf(fullName(duty), duty.amount)}</span>, {hoursOf(duty.when)}
          </p>
        </div>
        <div className="flex items-center justify-between gap-3">
          <p className="min-w-0 text-xs">
            {duty.plan}
            {duty.duringLeave && ", during your leave"}
          </p>
          <SwapButton duty={duty} now={now} />
        </div>
      </div>
      <Colleagues duty={duty} />
    </section>
  );
}
