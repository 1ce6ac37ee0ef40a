import { sameValue } from "@/plans/shared/equal";
import type { Sheet } from "../sheets/sheet";
import { leftOut, OUTSIDE } from "./account";
import { parseDates } from "./date-text";
import type { Field } from "./header";
import { PERSON_FIELDS, writtenName } from "./people";
import { peopleOf } from "./requests";
import type { Row } from "./row";
import type { ImportRun } from "./run";
import { contents, type SheetSchedule } from "./schedule-cells";
import { Table } from "./table";
import type { Vocabulary } from "./vocabulary";

export const LIST_FIELDS: Field[] = [
  ...PERSON_FIELDS,
  {
    id: "period",
    name: "Date",
    synonyms: [
      "shift date",
      "block",
      "assignment date",
      "date of assignment",
      "schedule date",
      "work date",
      "day",
      "start date",
      "from",
      "shift start date",
    ],
    required: ["start"],
    dates: true,
  },
  { id: "last", name: "End date", synonyms: ["shift end date", "last date", "last day", "through", "to"] },
  { id: "half", name: "Half", synonyms: ["half day", "session", "am pm"] },
  {
    id: "choice",
    name: "Shift",
    synonyms: [
      "shift name",
      "assignment",
      "assignment name",
      "rotation",
      "room type",
      "task",
      "task name",
      "duty",
      "shift type",
      "call type",
    ],
  },
  { id: "amount", name: "Rooms" },
  { id: "start", name: "Start time", synonyms: ["shift start time", "shift start", "start", "time in"] },
  { id: "end", name: "End time", synonyms: ["shift end time", "shift end", "end", "time out"] },
];

/** A row's first and last date, which may share their cells with its times. */
function endsOf(row: Row): [first: string, last: string] {
  const dated = (field: string): string => (/\d[-/.]\d+[-/.]\d|\d\/\d/.test(row.text(field)) ? row.text(field) : "");
  return [row.text("period") || dated("start"), row.text("last") || dated("end")];
}

const datesOf = (row: Row): string => [...new Set(endsOf(row).filter(Boolean))].join(" to ");

function hourIn(text: string): number {
  const [, hour, half] = /(?:^|[ T])(\d\d?)(?::?\d\d(?::\d\d)?)? ?(?:([ap])m?)?$/i.exec(text) ?? [];
  return half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
}

/** Whether a row's last date is only the morning on which its last shift ends. */
function endsNextMorning(row: Row, last: string | undefined): boolean {
  const [first, end] = endsOf(row).map((text) => parseDates(text)?.[0]?.from);
  if (!last || !first || !end || sameValue(first, end)) return false;
  const [from, to] = [hourIn(row.text("start")), hourIn(row.text("end"))];
  if (!Number.isNaN(from + to)) return to <= from;
  row.note("last", "read as the last date on which a shift starts");
  return false;
}

/** With no column that names it, a row's choice is the one that has its hours. */
function choicesOf(row: Row, { choices }: Vocabulary): { id: string; amount?: number }[] {
  const [start = "", end = ""] = [row.text("start"), row.text("end")].map((text) =>
    text.replace(/^\d+[-/.]\d+[-/.]\d+[ T]?|(?<=:\d\d):00/g, ""),
  );
  const [byHours, byStart] = [choices.exactly(`${start}-${end}`), choices.exactly(start)];
  if (row.text("choice") || (row.has("choice") && !start)) {
    const named = contents(row.text("choice"), choices, row.where("choice"));
    if (named.length === 1 && byStart.length && !byStart.includes(named[0]!.id))
      row.note("start", `read as ${choices.nameOf(named[0]!.id)}, which does not start at ${start} here`);
    return named;
  }
  const fitting = end && byHours.length ? byHours : byStart;
  const id =
    fitting.length === 1
      ? fitting[0]
      : choices.unnamed(start ? `a row that starts at ${start}` : "each row", row.where("start"));
  return id === undefined ? [] : [{ id }];
}

/** A schedule with a row for each assignment. */
export function readList(sheet: Sheet, words: Vocabulary, run: ImportRun): SheetSchedule {
  const rows = new Table(sheet, "schedule", LIST_FIELDS, run).rows.filter((row) => {
    const isNamed = writtenName(row) || row.text("email");
    if (!row.text("choice") && !(isNamed && (row.text("start") || !row.has("choice")))) return false;
    // Where names come first, an empty one may mean "as above". After the date it is a shift that nobody has.
    if (isNamed || (row.columns.get("name") ?? Infinity) < (row.columns.get("period") ?? row.columns.get("start")!))
      return true;
    run.ledger.markPlace(row.where().place, leftOut("the row names nobody"));
    return false;
  });
  const headings = rows.map((row) => ({
    text: `${datesOf(row)} ${row.text("half")}`.trim(),
    place: row.where(row.has("period") ? "period" : "start").place,
    isUsed: true,
  }));
  const headed = words.periods.read(headings, sheet.label, run);
  let above: string[] = [];
  const found = rows.flatMap((row, index) => {
    const { outside, last } = headed[index]!;
    const isOvernight = words.periods.areDays && endsNextMorning(row, last);
    const periods = headed[index]!.periods.filter(({ from }) => !isOvernight || from !== last);
    const { place } = row.where();
    if (outside || (isOvernight && !periods.length)) run.ledger.markPlace(place, OUTSIDE);
    if (!periods.length) return [];
    const [amount, choices] = [row.number("amount"), choicesOf(row, words)];
    if (!choices.length) return [];
    above = peopleOf(row, words.people, above);
    return above.flatMap((person) =>
      periods.flatMap(({ id: period }) =>
        choices.map(({ id, ...own }) => ({
          entry: { person, period, choice: id, ...(amount && { amount }), ...own },
          place,
        })),
      ),
    );
  });
  return { sheet: sheet.label, found, covers: () => false };
}
