import type { ReactNode } from "react";
import { monthEnd } from "@/plans/month/setup/month-dates";
import { titleOf } from "@/plans/published/changes";
import { fullName } from "@/plans/published/titles";
import { datesBetween, dayNumber, longDate, WEEKDAY_NAMES, weekdayOf } from "@/plans/shared/dates";
import type { OwnDuty, OwnMonth } from "@/server/resident/own";
import { cx } from "../kit";
import { dutyKey } from "./duty-list";

interface MonthCalendarProps extends Pick<OwnMonth, "month" | "today" | "marks"> {
  shifts: readonly OwnDuty[];
  chosen?: string;
  onChoose(date?: string): void;
}

export function MonthCalendar({ month, today, marks, shifts, chosen, onChoose }: MonthCalendarProps): ReactNode {
  return (
    <div className="grid grid-cols-7 gap-0.5 px-2 pb-2 text-center">
      {WEEKDAY_NAMES.map((name) => (
        <span key={name} aria-hidden className="pb-1 text-2xs font-medium text-muted">
          {name.slice(0, 3)}
        </span>
      ))}
      {datesBetween(`${month}-01`, monthEnd(month)).map((date) => {
        const own = shifts.filter((shift) => shift.date === date);
        const notes = marks.filter((mark) => mark.date === date);
        const weekday = weekdayOf(dayNumber(date));
        return (
          <button
            key={date}
            type="button"
            aria-label={[
              `${longDate(date)}: ${own.map((shift) => titleOf(fullName(shift), shift.amount)).join(" and ") || "no shift"}`,
              ...notes.map(({ says }) => says),
            ].join(". ")}
            aria-pressed={date === chosen}
            aria-current={date === today ? "date" : undefined}
            onClick={() => onChoose(date === chosen ? undefined : date)}
            style={{ gridColumnStart: weekday + 1 }}
            className={cx(
              "relative flex min-h-15 min-w-0 flex-col gap-0.5 rounded-lg p-1 aria-pressed:ring-2 aria-pressed:ring-accent aria-pressed:ring-inset",
              weekday >= 5 && "bg-page",
            )}
          >
            <span
              className={cx(
                "mx-auto grid size-5.5 place-items-center rounded-full text-xs tabular-nums",
                date === today ? "bg-accent font-semibold text-on-accent" : date < today && "text-muted",
              )}
            >
              {Number(date.slice(8))}
            </span>
            {notes.some(({ leave }) => !leave) && (
              <span className="absolute top-3 right-1.5 size-1.5 rounded-full bg-edge" />
            )}
            {notes.some(({ leave }) => leave) && <span className="text-2xs text-muted">On leave</span>}
            {own.map((shift) => (
              <span
                key={dutyKey(shift)}
                data-tone={shift.tone}
                className="w-full truncate rounded-md py-1 text-xs font-semibold"
              >
                {shift.label}
                {(shift.standby || shift.site) && (
                  <span className="block truncate text-[0.625rem] leading-3 font-normal tracking-tight">
                    {shift.standby ? "backup" : shift.site}
                  </span>
                )}
                {(shift.amount ?? 1) > 1 && <span className="block text-2xs">×{shift.amount}</span>}
              </span>
            ))}
          </button>
        );
      })}
    </div>
  );
}
