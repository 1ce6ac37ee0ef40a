import type { CSSProperties, ReactNode } from "react";
import { cellKey, type Grid } from "@/plans/grid";
import { HALVES, WORKDAYS } from "@/plans/rooms/half-days";
import { weeksOf, type WeekOfRoutine } from "@/plans/rooms/routine";
import type { Timetable } from "@/plans/rooms/timetable";
import { indexes } from "@/plans/shared/lists";
import type { Decorated } from "../../../grid/decor";

interface RoutineRowProps {
  grid: Grid;
  timetable: Timetable;
  person: number;
  half: number;
  decorated: Map<string, Decorated>;
  /** The key of the selected cell. */
  selected?: string;
}

/** One surgeon's mornings, or afternoons. Weeks that repeat run together under one label. */
export function RoutineRow({ grid, timetable, person, half, decorated, selected }: RoutineRowProps): ReactNode {
  const { id, name } = grid.people[person]!;
  const words = ({ bookings }: WeekOfRoutine, field: "name" | "label"): string =>
    bookings
      .map(
        ({ type, rooms }) =>
          `${grid.choices[type]![field]}${rooms > 1 ? `${field === "name" ? " " : ""}×${rooms}` : ""}`,
      )
      .join(" and ");

  const cell = (weeks: WeekOfRoutine[], index: number, column: number): ReactNode => {
    const week = weeks[index]!;
    const period = grid.periods[week.period]!;
    const key = cellKey({ person: id, period: period.id });
    const { flags = [], says = [] } = decorated.get(key) ?? {};
    const ends = weeks.findIndex(({ repeats }, later) => later > index && !repeats);
    const run = (ends < 0 ? weeks.length : ends) - index;
    const what = `${name}, ${period.name}: ${words(week, "name") || "free"}${week.breaks ? ", a break in routine" : ""}`;
    return (
      <div
        key={column}
        role="gridcell"
        data-cell
        data-column={column}
        data-tone={grid.choices[week.bookings[0]?.type ?? -1]?.tone}
        data-starts={!week.repeats || undefined}
        data-ends={run === 1 || undefined}
        data-edge={index === 0 || undefined}
        data-breaks={week.breaks || undefined}
        data-flags={flags.join(" ") || undefined}
        aria-label={[what, ...says].join("\n")}
        title={[what, ...says].join("\n")}
        aria-selected={key === selected}
        draggable={week.bookings.length > 0}
        tabIndex={(selected ? key === selected : person + half + column === 0) ? 0 : -1}
      >
        {!week.repeats && (
          <span style={{ "--run": run } as CSSProperties}>{words(week, run > 2 ? "name" : "label")}</span>
        )}
        {flags.includes("locked") && <i data-lock />}
      </div>
    );
  };
  return (
    <div role="row" data-row={2 * person + half}>
      <div role="rowheader" data-name>
        <span className={half ? "sr-only" : "truncate"}>{name}</span>
        <small>{HALVES[half]}</small>
      </div>
      {indexes(WORKDAYS).flatMap((weekday) => {
        const weeks = weeksOf(timetable, person, weekday, half);
        return weeks.map((_, index) => cell(weeks, index, weekday * weeks.length + index));
      })}
    </div>
  );
}
