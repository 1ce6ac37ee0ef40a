import type { Plan } from "@/plans/planner";
import type { Problem } from "@/plans/problem";
import { dayNumber } from "@/plans/shared/dates";
import { listed } from "@/plans/shared/words";
import type { Sheet } from "../sheets/sheet";
import { leftOut } from "./account";
import { isFormStamp } from "./headings";
import { ROSTER_TAB, SCHEDULE, type Layout } from "./layouts";
import { ImportRun } from "./run";
import { readLayout } from "./schedule";
import { SKIP, type Importer, type Option } from "./types";
import { vocabulary } from "./vocabulary";

/** A layout that explains this share of the cells that the best one does is its rival. */
const CLOSE = 0.8;

/** Settles what each sheet holds, by reading it in every layout that could fit. */
export class LayoutChooser {
  private readonly options: Option[];

  /** `problem` and `plan` know everyone whom any of the sheets lists. There is no plan while the problem has faults. */
  constructor(
    private readonly importer: Importer,
    private readonly problem: Problem,
    private readonly plan: Plan | undefined,
    private readonly run: ImportRun,
  ) {
    const tables = importer.sheets.map(({ id, name }) => ({ value: id, label: name }));
    this.options = [...tables, { value: SCHEDULE, label: "Schedule" }, { value: SKIP, label: "Leave out" }];
  }

  /** Nothing if it is left out, or a question. */
  choose(sheet: Sheet, layouts: Layout[]): Layout | undefined {
    const scored = layouts
      .map((layout) => ({ layout, cells: layouts.length > 1 ? this.explained(sheet, layout, layouts) : 1 }))
      .sort((a, b) => b.cells - a.cells);
    const bestFit = Math.max(...layouts.map(({ fit }) => fit));
    const [best] = scored;
    // A slip in every row must not turn a table into another kind, so its header keeps it in the running.
    const close = scored
      .filter(({ layout, cells }) => cells >= best!.cells * CLOSE || (best!.layout.fit > 0 && layout.fit === bestFit))
      .map(({ layout }) => layout);
    // A column of shifts speaks for a schedule, though its headings are not known and so explain nothing.
    const listsShifts = layouts.find(({ kind, sheet }) => kind === SCHEDULE && sheet.header);
    if (listsShifts && best!.layout.fit > 0 && !close.includes(listsShifts)) close.push(listsShifts);
    const byHeader =
      close.every(({ fit }) => fit > 0) ||
      (!listsShifts && best!.layout.fit >= 2 && best!.cells > (scored[1]?.cells ?? 0));
    const most = Math.max(...close.map(({ fit }) => fit));
    const rivals = byHeader ? close.filter(({ fit }) => fit === most) : close;
    const doubted =
      rivals.length === 1 &&
      rivals[0]!.kind === "people" &&
      !ROSTER_TAB.test(sheet.name) &&
      this.mayBeRequests(sheet, layouts);
    if (doubted) rivals.push(doubted);
    const kinds = new Set(rivals.flatMap(({ kind, unsure }) => (unsure ? [kind, SCHEDULE] : kind)));
    const asks = `It is ambiguous: does this sheet hold ${inWords(this.options.filter(({ value }) => kinds.has(value)))}?`;
    const kind = kinds.size === 1 ? this.decide(sheet, rivals[0]!.kind) : this.decide(sheet, null, asks);
    return this.layoutOf(sheet, kind, [...rivals, ...scored.map(({ layout }) => layout)]);
  }

  /** For a sheet that is no part of the data, unless an answer says so. */
  leaveOut(sheet: Sheet, layouts: () => Layout[], why: string): Layout | undefined {
    const kind = this.decide(sheet, SKIP, undefined, why);
    return this.layoutOf(sheet, kind, kind === SKIP ? [] : layouts());
  }

  /** For a sheet that fits no layout. It is left out if another tab of its file is read. */
  unknown(sheet: Sheet, fileIsRead: boolean): Layout | undefined {
    const row = sheet.rows
      .slice(0, 20)
      .reduce((best, cells) => (new Set(cells).size > new Set(best).size ? cells : best));
    const seen = listed(
      row.filter(Boolean).map((cell) => `"${cell.slice(0, 30)}"`),
      "and",
      8,
    );
    const why = `no header was recognised (row ${sheet.rows.indexOf(row) + 1} has ${seen})`;
    if (fileIsRead) return this.leaveOut(sheet, () => [], why);
    const asks = `Does this sheet hold ${inWords(this.options.slice(0, -1))}? It needs a Name column or dates, and ${why}.`;
    return this.layoutOf(sheet, this.decide(sheet, null, asks), []);
  }

  /** A roster replaces people, so one that came from a form, or whose stays are all a few days, is not taken on trust. */
  private mayBeRequests(sheet: Sheet, layouts: Layout[]): Layout | undefined {
    const requests = layouts.find(({ kind }) => kind === "requests");
    if (!requests) return undefined;
    const kind = this.importer.sheets.find(({ id }) => id === "people")!;
    const read = kind.read([sheet], this.problem, new ImportRun({ mode: "replace", dateOrder: "month-first" }));
    const people: { id: string; from?: string; to?: string; scheduled?: boolean }[] = read.people ?? [];
    const stays = people.filter(({ scheduled }) => scheduled !== false);
    const short = stays.filter(({ from, to }) => from && to && dayNumber(to) - dayNumber(from) < 10);
    return short.length * 2 > stays.length || sheet.rows[0]?.some(isFormStamp) ? requests : undefined;
  }

  private layoutOf(sheet: Sheet, kind: string | null, layouts: Layout[]): Layout | undefined {
    if (kind === null || kind === SKIP) return undefined;
    const found = layouts.find((layout) => layout.kind === kind && (kind !== SCHEDULE || !layouts[0]!.unsure));
    return found ?? { ...(kind === SCHEDULE && layouts[0]?.unsure ? asShifts(layouts[0]) : { sheet }), kind, fit: 0 };
  }

  private explained(source: Sheet, layout: Layout, all: Layout[]): number {
    const run = new ImportRun({ mode: "merge", keep: true, dateOrder: this.run.options.dateOrder ?? "month-first" });
    if (layout.kind !== SCHEDULE)
      this.importer.sheets.find(({ id }) => id === layout.kind)!.read([layout.sheet], this.problem, run);
    else if (this.plan) {
      const { found } = readLayout(layout, vocabulary(this.plan, this.importer, run), run);
      // Dates with nothing under them are a schedule only if they can be nothing else.
      if (!found.length && run.sound && all.some(({ kind }) => kind !== SCHEDULE)) return 0;
      // Any row with a date in it can pass for headings, so a grid must give an assignment to count in full.
      if (!found.length && !run.sound && layout.grid && all.some((other) => other !== layout && other.grid))
        return run.ledger.explained(source) * 0.75;
    }
    return run.ledger.explained(source);
  }

  private decide(sheet: Sheet, value: string | null, asks?: string, why = "as you chose"): string | null {
    const { label } = sheet;
    const reading = { key: `sheet:${label}`, sheet: label, place: label, written: label, value, asks };
    const kind = this.run.decide({ ...reading, topic: "sheet", options: "sheets" }, this.options);
    const verdict = kind === null ? { fate: "question" as const, why: asks!, key: reading.key } : leftOut(why);
    if (kind === null || kind === SKIP) this.run.ledger.markRest(sheet, () => verdict);
    return kind;
  }
}

/** Names and dates that were shaped as requests, as the dates that those people work. */
const asShifts = ({ sheet, isSpare }: Layout): Pick<Layout, "sheet" | "isSpare"> => ({
  isSpare,
  sheet: {
    ...sheet,
    header: sheet.header?.map((heading) => (heading === "From" ? "Date" : heading === "To" ? "" : heading)),
    rows: sheet.rows.map((cells) => {
      const [from, to] = ["From", "To"].map((heading) => sheet.header?.indexOf(heading) ?? -1) as [number, number];
      return cells[from] && cells[to] ? cells.with(from, `${cells[from]} to ${cells[to]}`).with(to, "") : cells;
    }),
  },
});

const inWords = (options: Option[]): string =>
  listed(
    options.map(({ value, label }) => (value === SCHEDULE ? "a schedule" : label.toLowerCase())),
    "or",
  );
