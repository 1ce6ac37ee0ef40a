import { entryKey, type Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { byId } from "@/plans/shared/lists";
import { leftOut } from "./account";
import type { Layout } from "./layouts";
import type { ImportRun } from "./run";
import type { SheetSchedule } from "./schedule-cells";
import { readGrid } from "./schedule-grid";
import { readList } from "./schedule-list";
import type { Importer } from "./types";
import { vocabulary, type Vocabulary } from "./vocabulary";

export const readLayout = ({ sheet, grid }: Layout, words: Vocabulary, run: ImportRun): SheetSchedule =>
  grid ? readGrid(sheet, grid, words, run) : readList(sheet, words, run);

/** The entries of all the schedule sheets, in the plan's order. Nothing if they hold none. */
export function readSchedule(layouts: Layout[], plan: Plan, importer: Importer, run: ImportRun): Entry[] | undefined {
  const words = vocabulary(plan, importer, run);
  const read = layouts.flatMap((layout) => {
    const schedule = readLayout(layout, words, run);
    const found = usable(schedule, plan, importer, run);
    if (!found.length && run.sound) run.note(schedule.sheet, "has no assignments, so it was left out");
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
    if (settled.has(entryKey(entry))) {
      run.ledger.markPlace(place, leftOut("an earlier plan has this already"));
      return [];
    }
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
    const overruled = leftOut(`you chose ${right.sheet}`);
    for (const { entry, place } of read.flatMap((each) => (each === right ? [] : each.found)))
      if (right.covers(entry)) run.ledger.markPlace(place, overruled);
    return read.map((each) =>
      each === right ? each : { ...each, found: each.found.filter(({ entry }) => !right.covers(entry)) },
    );
  }
  return read;
}
