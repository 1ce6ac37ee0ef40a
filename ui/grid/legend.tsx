import { useMemo, type ReactNode } from "react";
import type { Grid } from "@/plans/grid";
import { Chip } from "../kit";
import type { Decor } from "./decor";

const MARKINGS = [
  ["asked", "asked for"],
  ["denied", "request denied"],
  ["duty", "clinic or commitment"],
  ["away", "off rotation"],
  ["locked", "locked"],
  ["commented", "comment"],
] as const;

/** The choices, and those markings that the grid shows. */
export function Legend({ grid, decor }: { grid: Grid; decor: readonly Decor[] }): ReactNode {
  const { choices } = grid;
  const marks = useMemo(
    () =>
      new Set(
        grid.people.flatMap(({ id }) =>
          grid.periods.flatMap((period) => grid.marks({ person: id, period: period.id }).map(({ kind }) => kind)),
        ),
      ),
    [grid],
  );
  const shown = new Set<string>([...marks, ...decor.flatMap(({ flag, spots }) => (spots.length ? flag : []))]);
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2 text-xs text-muted">
      {choices.map((choice) => (
        <span key={choice.id} className="inline-flex items-center gap-1">
          <Chip choice={choice} />
          {[choice.name !== choice.label && choice.name, choices.length <= 8 && choice.detail]
            .filter(Boolean)
            .join(", ")}
        </span>
      ))}
      {MARKINGS.filter(([flag]) => shown.has(flag)).map(([flag, says]) => (
        <span key={flag} className="inline-flex items-center gap-1">
          <span className="schedule" style={{ minWidth: 0 }}>
            <span data-cell data-flags={flag} className="size-4.5 rounded-sm border">
              <span />
              {flag === "locked" && <i data-lock />}
            </span>
          </span>
          {says}
        </span>
      ))}
    </div>
  );
}
