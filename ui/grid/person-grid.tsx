"use client";
import { useMemo, type CSSProperties, type ReactNode, type Ref, type UIEventHandler } from "react";
import { cellKey, type Entry, type Grid, type Period, type Spot } from "@/plans/grid";
import { weekdayName } from "@/plans/shared/dates";
import { byId, groupBy } from "@/plans/shared/lists";
import { cx } from "../kit";
import { indexDecor, spotKey, type Decor, type Decorated } from "./decor";
import { GridRow, type CellLook, type RowLook } from "./row";
import { selectedCells, useGridInput, type GridInput } from "./use-grid-input";

export interface TallyColumn {
  label: string;
  of(person: string): { value: string; says: string };
}

export interface PersonGridProps extends GridInput {
  grid: Pick<Grid, "people" | "periods" | "choices"> & Partial<Pick<Grid, "marks">>;
  entries: readonly Entry[];
  label: string;
  lit?: readonly Spot[];
  decor?: readonly Decor[];
  tallies?: TallyColumn[];
  /** Rows that stay in view under the people. */
  footer?: ReactNode;
  className?: string;
  ref?: Ref<HTMLDivElement>;
  onScroll?: UIEventHandler<HTMLDivElement>;
}

const PLAIN: Decorated = { flags: [], says: [] };

/** Pixels left for the cells at 1440 wide, and the narrowest cell that can still be hit. */
const ROOM = 864;
const NARROWEST = 24;

/**
 * Cells are as wide as their longest label, but narrower where that lets every period fit and the label, set smaller,
 * can still be read. In pixels at the usual text size, 16 to the rem.
 */
function leastWidth(characters: number, periods: number): number {
  const [wanted, legible, fitting] = [characters * 7 + 3, characters * 4.4 + 2, Math.floor(ROOM / periods)];
  return fitting >= Math.max(NARROWEST, legible) ? Math.min(wanted, fitting) : wanted;
}

/** A line stands before each section and, among single dates, before each Monday. */
export const startsSection = (period: Period, index: number, periods: readonly Period[]): boolean =>
  period.section !== periods[index - 1]?.section ||
  (period.id === period.from && weekdayName(period.from) === "Monday");

/** People by periods. Without `onSelect` it is for reading, and the arrow keys still move through it. */
export function PersonGrid({
  grid,
  entries,
  label,
  lit,
  decor = [],
  tallies = [],
  footer,
  className,
  ref,
  onScroll,
  ...input
}: PersonGridProps): ReactNode {
  const { people, periods } = grid;
  const handlers = useGridInput(grid, input);
  const marks = useMemo(
    () =>
      grid.people.map(({ id }) => grid.periods.map((period) => grid.marks?.({ person: id, period: period.id }) ?? [])),
    [grid],
  );
  const held = useMemo(() => groupBy(entries, cellKey), [entries]);
  const choices = byId(grid.choices);
  const decorated = indexDecor([...decor, { flag: "lit", spots: lit ?? [] }]);
  const selected = new Set(selectedCells(grid, input.selection).map(cellKey));
  const tabbable =
    selected.size && input.selection
      ? cellKey(input.selection.focus)
      : spotKey({ person: people[0]?.id, period: periods[0]?.id });
  const edges = periods.map(startsSection);

  const rows = people.map(({ id: person, name }, index): RowLook => {
    const cells = periods.map((period, column): CellLook => {
      const key = cellKey({ person, period: period.id });
      const { flags, says } = decorated.get(key) ?? PLAIN;
      const background = marks[index]![column]!;
      const worked = (held.get(key) ?? []).map(({ choice, amount }) => ({
        choice: choices.get(choice),
        times: amount && amount > 1 ? `×${amount}` : "",
      }));
      const chips: CellLook["chips"] = worked.map(({ choice, times }) => ({
        label: `${choice?.label}${times}`,
        tone: choice?.tone,
      }));
      for (const mark of background) if (mark.choice) chips.push({ label: choices.get(mark.choice)?.label ?? "" });
      if (!chips.length && flags.includes("off")) chips.push({ label: "off" });
      const what = worked.map(({ choice, times }) => `${choice?.name}${times}`).join(" and ") || "free";
      return {
        chips,
        flags: [...background.map(({ kind }) => kind), ...flags].join(" "),
        says: [`${name}, ${period.name}: ${what}`, ...background.map((mark) => mark.says), ...says].join("\n"),
        quiet: period.quiet,
        edge: edges[column]!,
        selected: input.onSelect && selected.has(key),
        tabbable: key === tabbable,
      };
    });
    const own = decorated.get(spotKey({ person })) ?? PLAIN;
    const heading = { name, flags: own.flags.join(" "), says: [name, ...own.says].join("\n") };
    return { index, ...heading, cells, tallies: tallies.map(({ of }) => of(person)), movable: !!input.onDrop };
  });

  const longest =
    Math.max(3, ...grid.choices.map((choice) => choice.label.length)) + (entries.some(({ amount }) => amount) ? 2 : 0);
  const sizes = {
    "--periods": periods.length,
    "--tallies": tallies.length,
    "--least": `${leastWidth(longest, periods.length) / 16}rem`,
  } as CSSProperties;
  return (
    <div ref={ref} onScroll={onScroll} className={cx("relative isolate overflow-auto bg-surface", className)}>
      <div
        role="grid"
        aria-label={label}
        aria-multiselectable={!!input.onSelect}
        className="schedule"
        data-long={people.length > 24 || undefined}
        style={sizes}
        {...handlers}
      >
        <Headings periods={periods} edges={edges} tallies={tallies} decorated={decorated} />
        <div role="rowgroup" data-body>
          {rows.map((row) => (
            <GridRow key={people[row.index]!.id} look={JSON.stringify(row)} />
          ))}
        </div>
        {footer}
      </div>
    </div>
  );
}

interface HeadingsProps {
  periods: Period[];
  edges: boolean[];
  tallies: TallyColumn[];
  decorated: Map<string, Decorated>;
}

function Headings({ periods, edges, tallies, decorated }: HeadingsProps): ReactNode {
  return (
    <div role="rowgroup" className="sticky top-0 z-3 border-b bg-surface">
      <div role="row" className="text-center text-2xs text-muted">
        <div role="columnheader" data-name>
          <span className="sr-only">Name</span>
        </div>
        {periods.map((period, column) => {
          const { flags, says } = decorated.get(spotKey({ period: period.id })) ?? PLAIN;
          const full = [period.name, ...period.notes, ...says].join("\n");
          return (
            <div
              key={period.id}
              role="columnheader"
              aria-label={full}
              title={full}
              data-column={column}
              data-flags={flags.join(" ")}
              data-quiet={period.quiet || undefined}
              data-edge={edges[column] || undefined}
              className="relative pt-4.5 pb-1"
            >
              {period.section !== periods[column - 1]?.section && (
                <span className="absolute top-0.5 left-1 z-1 font-medium whitespace-nowrap text-ink">
                  {period.section}
                </span>
              )}
              <span className="block">{period.above}</span>
              <span className="block text-xs font-medium text-ink">{period.label}</span>
              {flags.includes("locked") && <i data-lock />}
            </div>
          );
        })}
        {tallies.map(({ label }, column) => (
          <div
            key={column}
            role="columnheader"
            data-edge={column === 0 || undefined}
            title={label}
            className="flex items-end justify-center pb-0.5"
          >
            <span className="h-13.5 rotate-180 overflow-hidden text-left leading-3 tracking-tight [writing-mode:vertical-rl]">
              {label}
            </span>
          </div>
        ))}
      </div>
    </div>
  );
}
