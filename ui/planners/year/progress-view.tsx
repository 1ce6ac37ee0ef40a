"use client";
import { useMemo, useState, type ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import type { Plan, Progress } from "@/plans/planner";
import { bounds } from "@/plans/shared/words";
import { Checkbox, cx, EmptyState } from "../../kit";

const missedBy = ({ have, min = 0, max = Infinity }: Progress): number =>
  have < min ? have - min : Math.max(0, have - max);

/** Each resident against each requirement. */
export function ProgressView({ plan, entries }: { plan: Plan; entries: Entry[] }): ReactNode {
  const [onlyUnmet, setOnlyUnmet] = useState(false);
  const rows = useMemo(
    () => plan.grid.people.map((person) => ({ person, progress: plan.progress?.(entries, person.id) ?? [] })),
    [plan, entries],
  );
  const columns = [...new Set(rows.flatMap(({ progress }) => progress.map(({ name }) => name)))];
  const unmet = rows.filter(({ progress }) => progress.some(missedBy));
  if (!columns.length) return <EmptyState title="No requirements yet" description="Add them under Set up." />;
  return (
    <table className="data-table">
      <thead className="sticky top-0 z-10 bg-surface">
        <tr>
          <th scope="col" className="whitespace-nowrap">
            <Checkbox
              label={`Only those off target (${unmet.length})`}
              checked={onlyUnmet}
              onChange={({ target }) => setOnlyUnmet(target.checked)}
            />
          </th>
          {columns.map((name) => (
            <th key={name} scope="col" className="text-center">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(onlyUnmet ? unmet : rows).map(({ person, progress }) => (
          <tr key={person.id} className="*:py-1 hover:bg-sunken">
            <th scope="row" className="whitespace-nowrap">
              {person.name}
            </th>
            {columns.map((column) => {
              const own = progress.filter(({ name }) => name === column);
              const shown = own.find(missedBy) ?? own[0];
              return (
                <td key={column} className="text-center whitespace-nowrap">
                  {shown && <Standing progress={shown} />}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Standing({ progress }: { progress: Progress }): ReactNode {
  const { have, min = 0, max } = progress;
  const missed = missedBy(progress);
  const target = max === undefined ? `${min}+` : min === max ? min : `${min}–${max}`;
  return (
    <span
      title={`Needs ${bounds(progress.min, max)}`}
      className={cx("rounded px-1.5 py-0.5", missed !== 0 && "bg-warn-soft text-warn")}
    >
      <span className="font-semibold">{have}</span>
      <span className={cx("text-xs", !missed && "text-muted")}>
        {` of ${target}`}
        {missed !== 0 && `, ${Math.abs(missed)} ${missed < 0 ? "short" : "over"}`}
      </span>
    </span>
  );
}
