import { memo, type CSSProperties, type ReactNode } from "react";
import type { Tone } from "@/plans/grid";
import { SiteMark } from "./site-mark";

/** All that one cell shows, as plain data, so that an unchanged row is not drawn again. */
export interface CellLook {
  chips: { label: string; tone?: Tone; site?: number }[];
  /** Backup as well as the work in `chips`. */
  backup?: boolean;
  flags: string;
  says: string;
  quiet: boolean;
  edge: boolean;
  selected?: boolean;
  tabbable?: boolean;
}

export interface RowLook {
  index: number;
  name: string;
  site?: number;
  /** "60%", for part time. */
  part?: string;
  flags: string;
  says: string;
  cells: CellLook[];
  tallies: { value: string; says: string }[];
  movable: boolean;
}

function Row({ look }: { look: string }): ReactNode {
  const { index, name, site, part, flags, says, cells, tallies, movable } = JSON.parse(look) as RowLook;
  return (
    <div role="row" data-row={index}>
      <div role="rowheader" data-name data-flags={flags} title={says}>
        <SiteMark site={site} />
        <span className="truncate">{name}</span>
        {part && <span className="ml-auto text-2xs text-muted">{part}</span>}
      </div>
      {cells.map((cell, column) => (
        <div
          key={column}
          role="gridcell"
          data-cell
          data-column={column}
          data-flags={cell.flags || undefined}
          data-quiet={cell.quiet || undefined}
          data-edge={cell.edge || undefined}
          aria-label={cell.says}
          title={cell.says}
          aria-selected={cell.selected}
          tabIndex={cell.tabbable ? 0 : -1}
          draggable={movable && cell.chips.some(({ tone }) => tone)}
        >
          {cell.chips.map(({ label, tone, site }, place) => (
            <span
              key={place}
              data-tone={tone}
              style={label.length > 3 ? ({ "--letters": label.length } as CSSProperties) : undefined}
            >
              {label}
              <SiteMark site={site} />
            </span>
          ))}
          {cell.backup && <i data-backup />}
          {cell.flags.includes("conference") && <i data-conference />}
          {cell.flags.includes("locked") && <i data-lock />}
        </div>
      ))}
      {tallies.map(({ value, says }, column) => (
        <div key={column} role="gridcell" data-tally data-edge={column === 0 || undefined} title={says}>
          {value}
        </div>
      ))}
    </div>
  );
}

/** Takes its look as JSON: comparing one string is the cheapest way to know that nothing in it changed. */
export const GridRow = memo(Row);
