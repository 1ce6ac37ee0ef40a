import { entryKey, type Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { byId } from "@/plans/shared/lists";
import type { Sheet } from "../sheets/sheet";
import { headerFit } from "./header";
import { Lookup } from "./lookup";
import { PeriodAxis } from "./period-axis";
import { ImportRun } from "./run";
import { findLayout, type Vocabulary } from "./schedule-layout";
import { LIST_FIELDS, readGrid, readList, type SheetSchedule } from "./schedule-sheet";
import type { Importer } from "./types";

const NO_CHOICE =
  /^(off|day off|x|o|0|free|vac|vacation|pto|leave|away|holiday|conf|conference|clinic|cc|post ?call|pc|req|request(ed)?( off)?)$/;
const NOBODY = /^(open|vacant|unfilled|uncovered|unassigned|empty|nobody|no one|closed|off|x)$/;

function vocabulary(plan: Plan, importer: Importer, run: ImportRun): Vocabulary {
  const { grid, words } = plan;
  const choices = grid.choices.map(({ id, name, label }) => ({
    id,
    name,
    aliases: [label, ...(importer.aliases?.(plan, id) ?? [])],
  }));
  return {
    periods: new PeriodAxis(grid.periods),
    people: new Lookup(plan.problem.people ?? [], words.person.one, run, {
      people: true,
      nothing: NOBODY,
      list: "anyone",
    }),
    // Where there is only one thing to work, an X more likely means that than a day off.
    choices: new Lookup(choices, words.choice.one, run, { nothing: choices.length > 1 ? NO_CHOICE : /^off$/ }),
  };
}

export const scheduleListFit = (sheet: Sheet): number => headerFit(sheet, LIST_FIELDS, false, /schedule|assign/i);

export const looksLikeSchedule = (sheet: Sheet, plan: Plan, importer: Importer): boolean =>
  findLayout(sheet, vocabulary(plan, importer, new ImportRun({ mode: "replace" }))) !== undefined;

/** The entries of all the schedule sheets, in the plan's order. Nothing if they hold none. */
export function readSchedule(sheets: Sheet[], plan: Plan, importer: Importer, run: ImportRun): Entry[] | undefined {
  const words = vocabulary(plan, importer, run);
  const read = sheets.flatMap((sheet) => {
    const layout = scheduleListFit(sheet) ? undefined : findLayout(sheet, words);
    const schedule = layout ? readGrid(sheet, layout, words, run) : readList(sheet, words, run);
    const found = usable(schedule, plan, importer, run);
    if (!found.length && sheets.length > 1) run.note(sheet.label, "has no assignments, so it was left out");
    return found.length ? [{ ...schedule, found }] : [];
  });
  if (!read.length) return undefined;
  const entries = new Map(
    agreeing(read, plan, words, run).flatMap(({ found }) => found.map(({ entry }) => [entryKey(entry), entry])),
  );
  const { periods, choices, people } = plan.grid;
  const [period, choice, person] = [periods, choices, people].map(
    (list) => new Map(list.map(({ id }, index) => [id, index])),
  );
  const by = (order: Map<string, number> | undefined, a: string, b: string): number => order!.get(a)! - order!.get(b)!;
  return [...entries.values()].sort(
    (a, b) => by(period, a.period, b.period) || by(choice, a.choice, b.choice) || by(person, a.person, b.person),
  );
}

/** Passes over what an earlier plan settled, refuses what this one cannot hold, and fills in a missing amount. */
function usable({ found }: SheetSchedule, plan: Plan, importer: Importer, run: ImportRun): SheetSchedule["found"] {
  const settled = new Set(importer.settled?.(plan).map(entryKey));
  const scheduled = byId(plan.grid.people);
  return found.flatMap(({ entry: { amount: written, ...cell }, place }) => {
    const offer = plan.grid
      .offers(cell)
      .flat()
      .find(({ choice }) => choice === cell.choice);
    const amount = offer && offer.amount === undefined ? undefined : (written ?? offer?.amount);
    const entry: Entry = amount === undefined ? cell : { ...cell, amount };
    if (settled.has(entryKey(entry))) return [];
    if (!scheduled.has(entry.person)) {
      const name = plan.problem.people?.find(({ id }) => id === entry.person)?.name ?? entry.person;
      return (
        run.fault(place, `${name} is not scheduled in this ${plan.words.plan.one}, and this is not in its history`) ??
        []
      );
    }
    return entry.amount === 0 ? [] : [{ entry, place }];
  });
}

/** Sheets that show the same cells must agree, as an export's two views do until someone edits one of them. */
function agreeing(read: SheetSchedule[], plan: Plan, words: Vocabulary, run: ImportRun): SheetSchedule[] {
  for (const other of read) {
    const keys = new Set(other.found.map(({ entry }) => entryKey(entry)));
    const lone = read
      .flatMap(({ found }) => found)
      .find(({ entry }) => other.covers(entry) && !keys.has(entryKey(entry)));
    if (!lone) continue;
    const { person, period, choice } = lone.entry;
    const what = `${words.people.nameOf(person)} on ${words.choices.nameOf(choice)}, ${byId(plan.grid.periods).get(period)?.name}`;
    const asks = `The schedules disagree: this has ${what}, and ${other.sheet} does not. Which sheet is right?`;
    const reading = {
      key: "schedules",
      sheet: "",
      place: lone.place,
      written: "Schedules that disagree",
      value: null,
      asks,
    };
    const options = read.map(({ sheet }) => ({ value: sheet, label: sheet }));
    const chosen = run.decide({ ...reading, topic: "sheet", options: "schedules" }, options);
    const right = read.find(({ sheet }) => sheet === chosen);
    if (!right) return [];
    return read.map((each) =>
      each === right ? each : { ...each, found: each.found.filter(({ entry }) => !right.covers(entry)) },
    );
  }
  return read;
}
