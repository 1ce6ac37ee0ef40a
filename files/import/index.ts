import { openProblem, planners } from "@/plans";
import type { Entry } from "@/plans/grid";
import type { Identities } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import type { PlanKind, Problem } from "@/plans/problem";
import { groupBy } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { importers as month } from "../month";
import { importers as rooms } from "../rooms";
import type { Sheet } from "../sheets/sheet";
import { importers as year } from "../year";
import { afterLeavers } from "./leavers";
import { ImportRun } from "./run";
import { looksLikeSchedule, readSchedule, scheduleListFit } from "./schedule";
import { SKIP, type Importer, type ImportOptions, type Option, type Understood } from "./types";

const importers: readonly Importer[] = [...month, ...year, ...rooms];

export const importerFor = (kind: PlanKind): Importer =>
  importers.find((importer) => importer.kind === kind) ?? { kind, sheets: [] };

export interface Imported extends Understood {
  /** Only when there is no fault and no question. `entries` is there if a sheet held a schedule. */
  result?: { plan: Plan; entries?: Entry[]; identities: Identities };
}

const SCHEDULE = "schedule";
/** Tabs of our own workbooks, and their like. */
const NOT_DATA = /^(tallies|totals|instructions|how to fill in|read ?me|help|legend|key)$/i;

/** Reads sheets into a problem whose shape has been checked. It stores nothing. */
export function importSheets(sheets: readonly Sheet[], before: Problem, options: ImportOptions): Imported {
  const run = new ImportRun(options);
  const importer = importerFor(planners.find(({ format }) => format === before.format)!.kind);
  const kinds = new SheetKinds(sheets, importer, run);

  const tables = groupBy(sheets, (sheet) => kinds.byHeader(sheet));
  let problem = before;
  for (const kind of new Set([...(importer.readFirst ?? []), ...importer.sheets])) {
    const own = tables.get(kind.id);
    if (own) problem = kind.read(own, problem, run);
    // Whoever is missing because of a fault would be reported again by each sheet that names them.
    if (own && kind.id === "people" && !run.sound) return outcome(run);
  }
  const opened = openProblem(afterLeavers(before, problem, run));
  if (!opened.ok) {
    if (run.sound) run.faults.push(...opened.faults);
    return outcome(run);
  }

  const plan = opened.value;
  const unknown = tables.get(undefined) ?? [];
  const grids = new Set(unknown.filter((sheet) => looksLikeSchedule(sheet, plan, importer)));
  const understood = new Set(
    sheets.filter((sheet) => grids.has(sheet) || !unknown.includes(sheet)).map(({ file }) => file),
  );
  const late = unknown.filter(
    (sheet) => kinds.byLayout(sheet, grids.has(sheet), understood.has(sheet.file)) === SCHEDULE,
  );
  const schedules = [...(tables.get(SCHEDULE) ?? []), ...late];
  return outcome(run, {
    plan,
    identities: Object.fromEntries(run.identities),
    entries: readSchedule(schedules, plan, importer, run),
  });
}

const outcome = (run: ImportRun, result?: Imported["result"]): Imported => ({
  ...run.understood,
  result: run.sound ? result : undefined,
});

/** Tells what each sheet holds. A table shows it in its header; a schedule only once its people are known. */
class SheetKinds {
  private readonly options: Option[];

  constructor(
    private readonly sheets: readonly Sheet[],
    private readonly importer: Importer,
    private readonly run: ImportRun,
  ) {
    const tables = importer.sheets.map(({ id, name }) => ({ value: id, label: name }));
    this.options = [...tables, { value: SCHEDULE, label: "Schedule" }, { value: SKIP, label: "Leave out" }];
  }

  /** Undefined if the header does not tell; null if it is a question. */
  byHeader(sheet: Sheet): string | null | undefined {
    const alone = this.sheets.filter(({ file }) => file === sheet.file).length === 1;
    if (!alone && (sheet.hidden || NOT_DATA.test(sheet.name))) return this.decide(sheet, SKIP);
    const fits = [...this.importer.sheets.map((kind) => kind.fit(sheet, alone)), scheduleListFit(sheet)];
    const most = Math.max(...fits);
    const best = this.options.filter((_, index) => most > 0 && fits[index] === most);
    if (best.length === 1) return this.decide(sheet, best[0]!.value);
    if (best.length) return this.decide(sheet, null, `The header is ambiguous: does this sheet hold ${inWords(best)}?`);
    const answer = this.run.options.answers?.[`sheet:${sheet.label}`];
    return this.options.some(({ value }) => value === answer) ? this.decide(sheet, SKIP) : undefined;
  }

  byLayout(sheet: Sheet, isSchedule: boolean, fileUnderstood: boolean): string | null {
    if (isSchedule) return this.decide(sheet, SCHEDULE);
    const row = sheet.rows
      .slice(0, 20)
      .reduce((best, cells) => (new Set(cells).size > new Set(best).size ? cells : best));
    const seen = listed(
      row.filter(Boolean).map((cell) => `"${cell.slice(0, 30)}"`),
      "and",
      8,
    );
    const why = `no header was recognised (row ${sheet.rows.indexOf(row) + 1} has ${seen})`;
    if (fileUnderstood) this.run.note(sheet.label, `left out: ${why}`);
    const asks = `Does this sheet hold ${inWords(this.options.slice(0, -1))}? It needs a Name column or dates, and ${why}.`;
    return fileUnderstood ? this.decide(sheet, SKIP) : this.decide(sheet, null, asks);
  }

  private decide({ label }: Sheet, value: string | null, asks?: string): string | null {
    const reading = { key: `sheet:${label}`, sheet: label, place: label, written: label, value, asks };
    return this.run.decide({ ...reading, topic: "sheet", options: "sheets" }, this.options);
  }
}

const inWords = (options: Option[]): string =>
  listed(
    options.map(({ value, label }) => (value === SCHEDULE ? "a schedule" : label.toLowerCase())),
    "or",
  );
