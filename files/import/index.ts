import { openProblem, planners } from "@/plans";
import type { Entry } from "@/plans/grid";
import type { Identities } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import type { PlanKind, Problem } from "@/plans/problem";
import { memoised } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { importers as month } from "../month";
import { importers as rooms } from "../rooms";
import type { Sheet } from "../sheets/sheet";
import { importers as year } from "../year";
import { TITLE } from "./account";
import { LayoutChooser } from "./choose";
import { readable, settleFlags } from "./flags";
import { cellLayouts, SCHEDULE, tableLayouts, type Layout } from "./layouts";
import { afterLeavers } from "./leavers";
import { leftOutLines } from "./left-out";
import { ImportRun } from "./run";
import { readSchedule } from "./schedule";
import type { Importer, ImportOptions, Understood } from "./types";

const importers: readonly Importer[] = [...month, ...year, ...rooms];

export const importerFor = (kind: PlanKind): Importer =>
  importers.find((importer) => importer.kind === kind) ?? { kind, sheets: [] };

export interface Imported extends Understood {
  /** Only when there is no fault and no question. `entries` is there if a sheet held a schedule. */
  result?: { plan: Plan; entries?: Entry[]; identities: Identities };
}

/** Tabs of our own workbooks, and their like. */
const NOT_DATA = /^(tallies|totals|instructions|how to fill in|read ?me|help|legend|key)$/i;

/** The problem with the tables in it. Nothing if its people could not be read. */
function readTables(layouts: Layout[], before: Problem, importer: Importer, run: ImportRun): Problem | undefined {
  let problem = before;
  for (const kind of new Set([...(importer.readFirst ?? []), ...importer.sheets])) {
    const own = layouts.filter((layout) => layout.kind === kind.id).map(({ sheet }) => sheet);
    if (own.length) problem = kind.read(own, problem, run);
    // Whoever is missing because of a fault would be reported again by each sheet that names them.
    if (own.length && kind.id === "people" && !run.sound) return undefined;
  }
  return problem;
}

/** The problem with everyone and everything that the sheets seem to list, so that other sheets can be tried against it. */
function provisional(tables: Layout[][], before: Problem, importer: Importer, options: ImportOptions): Problem {
  const likeliest = tables.flatMap((layouts) => layouts.toSorted((a, b) => b.fit - a.fit)[0] ?? []);
  const run = new ImportRun({ ...options, mode: "merge", keep: true });
  let problem = before;
  for (const kind of new Set([...(importer.readFirst ?? []), ...importer.sheets])) {
    const own = likeliest.filter((layout) => layout.kind === kind.id && kind.id !== "requests");
    if (own.length)
      problem = kind.read(
        own.map(({ sheet }) => sheet),
        problem,
        run,
      );
  }
  return afterLeavers(before, problem, run);
}

function chooseLayouts(sheets: Sheet[], before: Problem, importer: Importer, run: ImportRun): Map<Sheet, Layout> {
  const isAlone = (sheet: Sheet): boolean => sheets.filter(({ file }) => file === sheet.file).length === 1;
  const isAside = (sheet: Sheet): boolean => !isAlone(sheet) && (Boolean(sheet.hidden) || NOT_DATA.test(sheet.name));
  const tables = new Map(sheets.map((sheet) => [sheet, tableLayouts(sheet, importer, isAlone(sheet))]));
  const data = sheets.filter((sheet) => !isAside(sheet));
  const known = provisional(
    data.map((sheet) => tables.get(sheet)!),
    before,
    importer,
    run.options,
  );
  const withSheets = openProblem(known);
  const opened = withSheets.ok ? withSheets : openProblem(before);
  const plan = opened.ok ? opened.value : undefined;
  const layoutsOf = memoised((sheet: Sheet) => [
    ...tables.get(sheet)!,
    ...(plan ? cellLayouts(sheet, plan, importer, tables.get(sheet)!) : []),
  ]);
  const chooser = new LayoutChooser(importer, known, plan, run);
  const choose = (sheet: Sheet): Layout | undefined => {
    if (isAside(sheet))
      return chooser.leaveOut(
        sheet,
        () => layoutsOf(sheet),
        sheet.hidden ? "the tab is hidden" : "the tab holds no data to import",
      );
    if (layoutsOf(sheet).length) return chooser.choose(sheet, layoutsOf(sheet));
    // With no plan there is no telling, and the problem's own faults come first.
    if (!plan) return undefined;
    return chooser.unknown(
      sheet,
      data.some((other) => other.file === sheet.file && layoutsOf(other).length),
    );
  };
  return new Map(sheets.flatMap((sheet) => [choose(sheet) ?? []].flat().map((layout) => [sheet, layout] as const)));
}

function readAll(layouts: Layout[], before: Problem, importer: Importer, run: ImportRun): Imported["result"] {
  const problem = readTables(layouts, before, importer, run);
  const opened = problem && openProblem(afterLeavers(before, problem, run));
  if (!opened?.ok) return void (run.sound && run.faults.push(...(opened?.faults ?? [])));
  const schedules = layouts.filter(({ kind }) => kind === SCHEDULE);
  const entries = readSchedule(schedules, opened.value, importer, run);
  return { plan: opened.value, identities: Object.fromEntries(run.identities), entries };
}

/** Reads sheets into a problem whose shape has been checked, and accounts for each of their cells. It stores nothing. */
export function importSheets(sheets: readonly Sheet[], before: Problem, options: ImportOptions): Imported {
  const run = new ImportRun(options);
  const importer = importerFor(planners.find(({ format }) => format === before.format)!.kind);
  const chosen = chooseLayouts(sheets.map(readable), before, importer, run);
  const result = readAll([...chosen.values()], before, importer, run);
  for (const [sheet, { isSpare }] of chosen)
    if (isSpare) run.ledger.markRest(sheet, (cell) => (isSpare(cell) ? TITLE : undefined));
  for (const sheet of sheets) settleFlags(sheet, run);
  const understood = run.close(sheets);
  if (run.sound && !run.itemsRead && !result?.entries) {
    run.faults.push({
      place: listed(sheets.map(({ label }) => label)),
      says: "nothing was read: no rows, and no assignments",
    });
    run.faults.push(...leftOutLines(understood.accounts).slice(0, 5));
  }
  return { ...understood, result: run.sound ? result : undefined };
}
