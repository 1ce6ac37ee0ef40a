"use client";
import type { ReactNode } from "react";
import { cellKey, type Spot } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { byId, groupBy } from "@/plans/shared/lists";
import { counted, listed } from "@/plans/shared/words";
import { cx, Scroller } from "../kit";

const MOST_ROWS = 40;

/** The cells that some spots touch: by person or, where the spots name nobody, by choice. */
export function CellsPreview({ plan, spots }: { plan: Plan; spots: readonly Spot[] }): ReactNode {
  const { grid, words } = plan;
  const byPerson = spots.some(({ person }) => person !== undefined);
  const rowOf = (spot: Spot): string => (byPerson ? spot.person : spot.choice) ?? "";
  const cells = groupBy(spots, (spot) => cellKey({ person: rowOf(spot), period: spot.period ?? "" }));
  const within = (row: string, period: string): Spot[] =>
    [row, ""].flatMap((person) =>
      [period, ""].flatMap((column) => cells.get(cellKey({ person, period: column })) ?? []),
    );
  const named = new Set(spots.map(rowOf));
  const rows = (byPerson ? grid.people : grid.choices).filter(({ id }) => named.has(id) || named.has(""));
  if (!rows.length) return <p className="text-muted">As it stands, this touches no cell of the {words.plan.one}.</p>;

  const choices = byId(grid.choices);
  const columns = new Set(spots.map(({ period }) => period));
  const periods = columns.has(undefined) ? grid.periods.length : columns.size;
  const partly = byPerson && spots.some(({ choice }) => choice);
  const summary = `Touches ${counted(rows.length, byPerson ? words.person : words.choice)} and ${counted(periods, words.period)}`;
  return (
    <figure className="flex flex-col gap-1.5">
      <figcaption className="flex flex-wrap items-center gap-x-4 text-xs text-muted">
        <span className="font-medium">{summary}</span>
        {partly && (
          <span className="flex items-center gap-1.5">
            <span className="h-1.5 w-4 rounded-xs bg-accent" /> only some {words.choice.many}
          </span>
        )}
      </figcaption>
      <Scroller label="Cells touched" className="max-h-64">
        <div
          role="img"
          aria-label={`${summary}: ${listed(rows.map(({ name }) => name))}`}
          className="grid gap-px text-2xs"
          style={{ gridTemplateColumns: `max-content repeat(${grid.periods.length}, minmax(0.9rem, 1fr))` }}
        >
          <span />
          {grid.periods.map(({ id, above, label }) => (
            <span key={id} className="overflow-hidden text-center text-muted">
              {above}
              <br />
              {label}
            </span>
          ))}
          {rows.slice(0, MOST_ROWS).flatMap((row) => [
            <span key={row.id} className="max-w-32 truncate pr-2">
              {row.name}
            </span>,
            ...grid.periods.map((period) => {
              const here = within(row.id, period.id);
              const some = byPerson && here.every(({ choice }) => choice);
              const which = some ? listed(here.map(({ choice }) => choices.get(choice!)?.name ?? "")) : "";
              return (
                <span
                  key={cellKey({ person: row.id, period: period.id })}
                  title={[row.name, period.name, which].filter(Boolean).join(", ")}
                  className={cx("flex h-3.5 items-center rounded-xs", period.quiet ? "bg-line" : "bg-sunken")}
                >
                  {here.length > 0 && <span className={cx("w-full rounded-xs bg-accent", some ? "h-1.5" : "h-full")} />}
                </span>
              );
            }),
          ])}
        </div>
      </Scroller>
      {rows.length > MOST_ROWS && <p className="text-xs text-muted">and {rows.length - MOST_ROWS} more</p>}
    </figure>
  );
}
