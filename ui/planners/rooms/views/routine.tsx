"use client";
import { useMemo, type ReactNode } from "react";
import { cellKey, type Cell } from "@/plans/grid";
import type { RoomsProblem } from "@/plans/rooms";
import { resolveDepartment } from "@/plans/rooms/department";
import { daysOn, HALVES, WORKDAYS } from "@/plans/rooms/half-days";
import { timetableOf } from "@/plans/rooms/timetable";
import { WEEKDAY_NAMES } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { indexDecor } from "../../../grid/decor";
import { placeOf, useGridInput } from "../../../grid/use-grid-input";
import { useBench } from "../../../workbench/bench";
import type { LayoutProps } from "../../screens";
import { RoutineRow } from "./routine-row";
import "./views.css";

/** Each weekday's four weeks, side by side. */
const DAYS_ACROSS = indexes(WORKDAYS).flatMap(daysOn);

/** Surgeons by half-days with the weeks lined up: a routine is one long bar, and a break in it is outlined. */
export function RoutineView({ plan, entries, decor, actions }: LayoutProps): ReactNode {
  const { grid } = plan;
  const { lit, selection } = useBench();
  const department = useMemo(() => resolveDepartment(plan.problem as RoomsProblem), [plan]);
  const timetable = useMemo(() => timetableOf(department, entries), [department, entries]);
  const decorated = indexDecor([...decor, { flag: "lit", spots: lit }]);
  const kept = new Set(
    decor.flatMap(({ flag, spots }) =>
      flag === "locked" ? spots.flatMap(({ person, period }) => (!person && period) || []) : [],
    ),
  );

  // The arrow keys move over what is seen: a row for each surgeon and half, and a column for each day.
  const axes = {
    people: grid.people.flatMap((person) => HALVES.map((half) => ({ ...person, id: `${person.id} ${half}` }))),
    periods: DAYS_ACROSS.map((day) => grid.periods[2 * day]!),
  };
  const cellAt = (seen: Cell): Cell => {
    const { row, column } = placeOf(axes, seen);
    return { person: grid.people[row >> 1]!.id, period: grid.periods[2 * DAYS_ACROSS[column]! + (row % 2)]!.id };
  };
  const handlers = useGridInput(axes, {
    onSelect({ anchor, focus }) {
      const { person } = cellAt(focus);
      // A click on a name selects all of that surgeon's half-days.
      const wholeRow = anchor.person === focus.person && anchor.period !== focus.period;
      const [first, last] = [
        { person, period: grid.periods[0]!.id },
        { person, period: grid.periods.at(-1)!.id },
      ];
      actions.onSelect(wholeRow ? { anchor: last, focus: first } : { anchor: cellAt(focus), focus: cellAt(focus) });
    },
    onDrop: (from, to) => actions.swap(cellAt(from), cellAt(to)),
    onKey: actions.onKey,
  });
  const selected = selection && cellKey(selection.focus);
  const wholeRow = selection?.anchor.period !== selection?.focus.period ? selection?.focus.person : undefined;

  return (
    <div className="routine">
      <div role="grid" aria-label="Routine by surgeon" {...handlers}>
        <div role="row" data-head>
          <div role="columnheader" data-name>
            <span className="sr-only">Surgeon</span>
          </div>
          {axes.periods.map(({ id, name, from }, column) => (
            <div
              key={id}
              role="columnheader"
              aria-label={name.replace(/, \w+$/, "")}
              data-edge={column % 4 === 0 || undefined}
            >
              <b>{column % 4 === 0 && `${WEEKDAY_NAMES[column / 4]}s`}</b>
              {Number(from.slice(8))}
              {kept.has(id) && <i data-lock />}
            </div>
          ))}
        </div>
        {grid.people.map(({ id }, person) => (
          <div key={id} role="rowgroup" className={id === wholeRow ? "bg-accent-soft *:bg-inherit!" : undefined}>
            {HALVES.map((half, offset) => (
              <RoutineRow key={half} {...{ grid, timetable, person, decorated, selected }} half={offset} />
            ))}
          </div>
        ))}
      </div>
      <p className="sticky left-0 max-w-[92vw] px-3 py-1.5 text-xs text-muted">
        One long bar is the same every week. An outline is a break in routine.
      </p>
    </div>
  );
}
