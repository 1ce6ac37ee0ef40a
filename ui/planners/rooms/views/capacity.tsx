"use client";
import { useMemo, useState, type CSSProperties, type ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import type { RoomsProblem } from "@/plans/rooms";
import { resolveDepartment } from "@/plans/rooms/department";
import { onHalfDay } from "@/plans/rooms/half-days";
import { roomUse, type RoomUse } from "@/plans/rooms/room-use";
import { counted, listed } from "@/plans/shared/words";
import { placeOf, useGridInput, type Selection } from "../../../grid/use-grid-input";
import { useBench } from "../../../workbench/bench";
import "./views.css";

const stateOf = ({ used, free }: RoomUse["halfDays"][number]): string =>
  used > free ? "over" : free === 0 ? "closed" : used === free ? "full" : "open";

/** Room types by half-days: the rooms taken over the rooms free, on a bar that fills. */
export function CapacityView({ plan, entries }: { plan: Plan; entries: Entry[] }): ReactNode {
  const department = useMemo(() => resolveDepartment(plan.problem as RoomsProblem), [plan]);
  const uses = useMemo(() => roomUse(department, entries), [department, entries]);
  const { lit } = useBench();
  const { choices } = plan.grid;
  const { halfDays } = department;
  const axes = { people: choices.map((choice) => ({ ...choice, group: 0 })), periods: halfDays };
  const [selection, onSelect] = useState<Selection>();
  const handlers = useGridInput(axes, { onSelect });
  const { row, column } = selection ? placeOf(axes, selection.focus) : { row: 0, column: 0 };

  const says = (type: number, period: number): string => {
    const { used, free, holders } = uses[type]!.halfDays[period]!;
    const names = holders.map(
      ({ person, rooms }) => `${department.personName(person)}${rooms > 1 ? ` (${rooms})` : ""}`,
    );
    const taken = `${used} of ${counted(free, "room")} taken${names.length ? `, by ${listed(names, "and", 12)}` : ""}`;
    return `${choices[type]!.name} ${onHalfDay(halfDays[period]!)}: ${taken}`;
  };
  return (
    <div className="room-use">
      <div role="grid" aria-label="Rooms taken and free" {...handlers}>
        <div role="row" data-head>
          <div role="columnheader" data-name>
            <span className="sr-only">Room type</span>
          </div>
          {halfDays.map(({ id, name, above, label, section }, period) => (
            <div key={id} role="columnheader" aria-label={name} data-edge={period % 10 === 0 || undefined}>
              <b>{period % 10 === 0 && section}</b>
              <span>{above}</span>
              {label}
            </div>
          ))}
          <div role="columnheader" data-edge data-tally>
            In use
          </div>
          <div role="columnheader" data-tally title="Half-days with every room taken">
            Full
          </div>
        </div>
        {uses.map(({ type, halfDays: each, share, full }) => (
          <div key={type} role="row" data-row={type}>
            <div role="rowheader" data-name>
              <span className="truncate">{choices[type]!.name}</span>
            </div>
            {each.map((use, period) => (
              <div
                key={period}
                role="gridcell"
                data-column={period}
                data-state={stateOf(use)}
                data-edge={period % 10 === 0 || undefined}
                data-lit={
                  lit.some((spot) => spot.period === halfDays[period]!.id && spot.choice === choices[type]!.id) ||
                  undefined
                }
                aria-label={says(type, period)}
                title={says(type, period)}
                tabIndex={type === row && period === column ? 0 : -1}
                style={{ "--filled": `${(100 * use.used) / Math.max(1, use.free)}%` } as CSSProperties}
              >
                {(use.free > 0 || use.used > 0) && (
                  <>
                    <b>{use.used}</b>
                    <span>{use.free}</span>
                  </>
                )}
              </div>
            ))}
            <div role="gridcell" data-edge data-tally>
              {Math.round(100 * share)}%
            </div>
            <div role="gridcell" data-tally>
              {full}
            </div>
          </div>
        ))}
      </div>
      <p role="status" className="sticky bottom-0 left-0 z-3 max-w-[92vw] bg-surface px-3 py-2 text-xs text-muted">
        {selection && row >= 0 ? (
          <span className="text-ink">{says(row, column)}</span>
        ) : (
          "Rooms taken, over rooms free. Solid is full, and hatched has no rooms. Choose a half-day to see who is there."
        )}
      </p>
    </div>
  );
}
