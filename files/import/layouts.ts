import type { Plan } from "@/plans/planner";
import type { Sheet } from "../sheets/sheet";
import { findHeader, headerFit } from "./header";
import { speaksOfRequests } from "./headings";
import { fromBareRows, fromDateLists, fromDayBoxes, fromDaysOff, fromEvents, type Reshaped } from "./reshape";
import { ImportRun } from "./run";
import { findGrids, type Grid } from "./schedule-layout";
import { LIST_FIELDS } from "./schedule-list";
import type { Importer } from "./types";
import { vocabulary } from "./vocabulary";

export const SCHEDULE = "schedule";
export const ROSTER_TAB = /people|resident|roster|staff/i;

/** One way in which a sheet could be read. */
export interface Layout extends Partial<Reshaped> {
  /** A `SheetKind`'s id, or `SCHEDULE`. */
  kind: string;
  sheet: Sheet;
  /** For a schedule that is not a row for each assignment. */
  grid?: Grid;
  /** How well its header fits, as `SheetKind.fit` counts. 0 where the layout was told from the cells. */
  fit: number;
  /** Its cells alone cannot say that it is this kind: dates under a name may be days off, or days on call. */
  unsure?: boolean;
}

/** The kinds of table whose header a sheet has. */
export function tableLayouts(sheet: Sheet, importer: Importer, alone: boolean): Layout[] {
  if (sheet.calendar) return [];
  const tables = importer.sheets.map((kind) => ({ kind: kind.id, sheet, fit: kind.fit(sheet, alone) }));
  const requests = tables.find(({ kind }) => kind === "requests")?.fit ?? 0;
  const { headings, columns } = findHeader(sheet, LIST_FIELDS);
  const [fit, hasChoice] = [headerFit(sheet, LIST_FIELDS, false, /schedule|assign/i), columns.has("choice")];
  if (importer.kind !== "month")
    return [...tables, { kind: SCHEDULE, sheet, fit: hasChoice ? fit : 0 }].filter(({ fit }) => fit);

  // A month's roster, requests and list of shifts all have names and dates, so the words around them must tell.
  const forDaysOff = requests > 0 && [...headings, alone ? "" : sheet.name].some(speaksOfRequests);
  // A roster may have a column of vacations among many others, but gives no reasons.
  const people = tables.find(({ kind }) => kind === "people")?.fit ?? 0;
  const isRoster =
    (people >= requests + 2 && !headings.some((heading) => /reason|why|timestamp|request/i.test(heading))) ||
    (!alone && ROSTER_TAB.test(sheet.name) && !speaksOfRequests(sheet.name));
  if (forDaysOff && !isRoster) return tables.filter(({ kind }) => kind === "requests");
  const list = { kind: SCHEDULE, sheet, fit: hasChoice ? fit : Math.min(fit, requests) };
  const isStay = !hasChoice && !/^(shift )?date$/i.test(headings[columns.get("period")?.[0] ?? -1] ?? "");
  return (hasChoice && fit ? [list] : isStay ? tables : [...tables, list]).filter(({ fit }) => fit);
}

/** The layouts that are told from a sheet's cells, which takes a plan whose people are known. */
export function cellLayouts(sheet: Sheet, plan: Plan, importer: Importer, tables: Layout[]): Layout[] {
  const words = vocabulary(plan, importer, new ImportRun({ mode: "replace" }));
  const zone: unknown = Reflect.get(plan.problem, "timeZone");
  if (sheet.calendar)
    return [{ ...fromEvents(sheet, words, typeof zone === "string" ? zone : undefined), kind: SCHEDULE, fit: 0 }];
  if (tables.some(({ kind }) => kind === SCHEDULE) && tables.length === 1) return [];

  const boxes = fromDayBoxes(sheet);
  const grids: (Layout & { grid: Grid })[] = [{ sheet }, ...(boxes ? [boxes] : [])].flatMap((shape) =>
    findGrids(shape.sheet, words).map((grid) => ({ ...shape, kind: SCHEDULE, grid, fit: 0 })),
  );
  const titles = [
    sheet.name,
    ...sheet.rows.slice(0, 3).flatMap((cells) => (new Set(cells.filter(Boolean)).size === 1 ? cells : [])),
  ];
  const asRequests = (shape: Reshaped | undefined): Layout[] =>
    shape && importer.kind === "month"
      ? [{ ...shape, kind: "requests", fit: 0, unsure: !titles.some(speaksOfRequests) }]
      : [];
  const daysOff = grids.flatMap(({ grid, sheet }) => (sheet.origin ? [] : asRequests(fromDaysOff(sheet, grid, words))));
  if (daysOff.length) return daysOff;
  const isRoster = importer.kind === "month" && tables.some(({ kind }) => kind === "people");
  const bare = !tables.length || isRoster ? fromBareRows(sheet, words) : undefined;
  if (bare?.hasChoices) return [...grids, { ...bare, kind: SCHEDULE, fit: 0 }];
  if (tables.length) return grids;
  const namesChoice = ({ lines, keys: [key = -1] }: Grid): boolean =>
    lines.some((cells) => words.choices.has(cells[key] ?? ""));
  if (grids.some(({ grid }) => namesChoice(grid))) return grids;
  return [...grids, ...asRequests(bare), ...fromDateLists(sheet, words).flatMap(asRequests)];
}
