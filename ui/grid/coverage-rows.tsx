"use client";
import { ChevronDown, ChevronUp } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Coverage, Grid } from "@/plans/grid";
import { fullName } from "@/plans/published/titles";
import { groupBy } from "@/plans/shared/lists";
import { bounds } from "@/plans/shared/words";
import { cx } from "../kit";

export const outOfBounds = ({ count, min = 0, max = Infinity }: Coverage): boolean => count < min || count > max;

export const coverageSays = (slot: Coverage, name: string): string =>
  `${name}: ${slot.count}${slot.min === undefined && slot.max === undefined ? "" : ` (needs ${bounds(slot.min, slot.max)})`}`;

/** Under each period, whether its staffing is in bounds; opened, the count for each choice. */
export function CoverageRows({ grid, coverage }: { grid: Grid; coverage: Coverage[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const byPeriod = groupBy(coverage, ({ period }) => period);
  const names = new Map(grid.choices.map((choice) => [choice.id, fullName(choice)]));
  const Chevron = open ? ChevronDown : ChevronUp;
  return (
    <div role="rowgroup" className="sticky bottom-0 z-3 border-t bg-surface text-center text-2xs text-muted">
      <CoverageRow
        heading={
          <button
            type="button"
            aria-expanded={open}
            onClick={() => setOpen(!open)}
            className="flex h-6 items-center gap-1 font-medium"
          >
            Coverage <Chevron aria-hidden className="size-3.5" />
          </button>
        }
        cells={grid.periods.map(({ id }) => {
          const off = (byPeriod.get(id) ?? []).filter(outOfBounds);
          const says =
            off.map((slot) => coverageSays(slot, names.get(slot.choice) ?? "")).join("\n") || "Staffed as required";
          return { text: off.length ? `!${off.length}` : "✓", says, off: off.length > 0 };
        })}
      />
      {open &&
        [...names].map(([id, name]) => (
          <CoverageRow
            key={id}
            heading={<span className="truncate">{name}</span>}
            cells={grid.periods.map((period) => {
              const slot = byPeriod.get(period.id)?.find(({ choice }) => choice === id);
              return slot
                ? { text: String(slot.count), says: coverageSays(slot, name), off: outOfBounds(slot) }
                : { text: "", says: "", off: false };
            })}
          />
        ))}
    </div>
  );
}

function CoverageRow({
  heading,
  cells,
}: {
  heading: ReactNode;
  cells: { text: string; says: string; off: boolean }[];
}): ReactNode {
  return (
    <div role="row" className="pr-[calc(var(--tallies)*var(--tally))]">
      <div role="rowheader" data-name>
        {heading}
      </div>
      {cells.map(({ text, says, off }, column) => (
        <div
          key={column}
          role="gridcell"
          title={says}
          className={cx("grid place-items-center", off && "bg-danger-soft font-semibold text-danger")}
        >
          {text}
        </div>
      ))}
    </div>
  );
}
