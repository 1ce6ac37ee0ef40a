"use client";
import { Fragment, useMemo, type CSSProperties, type ReactNode, type Ref, type UIEventHandler } from "react";
import { cellKey, type Entry, type Grid, type Period, type Spot } from "@/plans/grid";
import { fullName } from "@/plans/published/titles";
import { sitesOf, type Rows } from "@/plans/review/grid-view";
import { weekdayName } from "@/plans/shared/dates";
import { byId, groupBy } from "@/plans/shared/lists";
import { cx } from "../kit";
import { indexDecor, markFlag, PLAIN, spotKey, type Decor } from "./decor";
import { GroupHeading, Headings } from "./headings";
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
  /** Default: everyone, in the plan's order. */
  rows?: Rows;
  /** On a wide screen, rows get lower where that lets them all fit the workbench. */
  fit?: boolean;
  lit?: readonly Spot[];
  decor?: readonly Decor[];
  tallies?: TallyColumn[];
  /** Rows that stay in view under the people. */
  footer?: ReactNode;
  className?: string;
  ref?: Ref<HTMLDivElement>;
  onScroll?: UIEventHandler<HTMLDivElement>;
}

/** Pixels left for the cells at 1440 wide, and the narrowest cell that can still be hit. */
const ROOM = 864;
const NARROWEST = 24;
/** More rows than this scroll however low they are, so they keep their height. */
const MOST_TO_FIT = 36;

/**
 * Cells are as wide as their longest label, but narrower where that lets every period fit and the label, set smaller,
 * can still be read. In pixels at the usual text size, 16 to the rem.
 */
function leastWidth(characters: number, periods: number): number {
  const [wanted, legible, fitting] = [characters * 7 + 3, characters * 4.4 + 2, Math.floor(ROOM / periods)];
  return fitting >= Math.max(NARROWEST, legible) ? Math.min(wanted, fitting) : wanted;
}

/** What a free cell shows of a request. One that is not for time off only gives its outline something to go round. */
function requestChips(flags: readonly string[]): CellLook["chips"] {
  if (flags.includes("leave")) return [{ label: "LV" }];
  if (flags.includes("off")) return [{ label: "off" }];
  if (flags.includes("wanted-off")) return [{ label: "off?" }];
  return flags.includes("granted") || flags.includes("asked") ? [{ label: "" }] : [];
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
  rows: shown,
  fit,
  lit,
  decor = [],
  tallies = [],
  footer,
  className,
  ref,
  onScroll,
  ...input
}: PersonGridProps): ReactNode {
  const { periods } = grid;
  const { people, groups } = shown ?? { people: grid.people, groups: [] };
  const handlers = useGridInput({ people, periods }, input);
  const marks = useMemo(
    () => people.map(({ id }) => grid.periods.map((period) => grid.marks?.({ person: id, period: period.id }) ?? [])),
    [grid, people],
  );
  const held = useMemo(() => groupBy(entries, cellKey), [entries]);
  const choices = byId(grid.choices);
  const sites = new Map<string | undefined, number>(sitesOf(grid).map((site, index) => [site, index]));
  const decorated = indexDecor([...decor, { flag: "lit", spots: lit ?? [] }]);
  const selected = new Set(selectedCells({ people, periods }, input.selection).map(cellKey));
  const tabbable =
    selected.size && input.selection
      ? cellKey(input.selection.focus)
      : spotKey({ person: people[0]?.id, period: periods[0]?.id });
  const edges = periods.map(startsSection);

  const rows = people.map(({ id: person, name, site, share = 1 }, index): RowLook => {
    const cells = periods.map((period, column): CellLook => {
      const key = cellKey({ person, period: period.id });
      const { flags, says } = decorated.get(key) ?? PLAIN;
      const background = marks[index]![column]!;
      const worked = (held.get(key) ?? []).map(({ choice, amount }) => ({
        choice: choices.get(choice),
        times: amount && amount > 1 ? `×${amount}` : "",
      }));
      // Beside work, backup takes only a corner of the cell.
      const work = worked.filter(({ choice }) => !choice?.standby);
      const chips: CellLook["chips"] = (work.length ? work : worked).map(({ choice, times }) => ({
        label: `${choice?.label}${times}`,
        tone: choice?.tone,
        site: sites.get(choice?.site),
      }));
      for (const mark of background) if (mark.choice) chips.push({ label: choices.get(mark.choice)?.label ?? "" });
      if (!chips.length) chips.push(...requestChips(flags));
      const what = worked.map(({ choice, times }) => `${choice && fullName(choice)}${times}`).join(" and ") || "free";
      return {
        chips,
        backup: (work.length > 0 && work.length < worked.length) || undefined,
        flags: [...background.map(markFlag), ...flags].join(" "),
        says: [`${name}, ${period.name}: ${what}`, ...background.map((mark) => mark.says), ...says].join("\n"),
        quiet: period.quiet,
        edge: edges[column]!,
        selected: input.onSelect && selected.has(key),
        tabbable: key === tabbable,
      };
    });
    const own = decorated.get(spotKey({ person })) ?? PLAIN;
    const part = share === 1 ? undefined : `${Math.round(share * 100)}%`;
    const about = [name, site, part && `${part} of full time`].filter(Boolean).join(", ");
    const heading = {
      name,
      site: sites.get(site),
      part,
      flags: own.flags.join(" "),
      says: [about, ...own.says].join("\n"),
    };
    return { index, ...heading, cells, tallies: tallies.map(({ of }) => of(person)), movable: !!input.onDrop };
  });

  const longest =
    Math.max(3, ...grid.choices.map((choice) => choice.label.length)) + (entries.some(({ amount }) => amount) ? 2 : 0);
  const sizes = {
    "--periods": periods.length,
    "--rows": people.length || 1,
    "--groups": groups.length,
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
        data-fit={(fit && people.length > 20 && people.length <= MOST_TO_FIT) || undefined}
        style={sizes}
        {...handlers}
      >
        <Headings periods={periods} edges={edges} tallies={tallies} decorated={decorated} />
        <div role="rowgroup" data-body>
          {rows.map((row) => {
            const person = people[row.index]!;
            const group = groups.find((each) => each.people[0] === person);
            return (
              <Fragment key={person.id}>
                {group && <GroupHeading name={group.name} count={group.people.length} site={sites.get(group.site)} />}
                <GridRow look={JSON.stringify(row)} />
              </Fragment>
            );
          })}
        </div>
        {footer}
      </div>
    </div>
  );
}
