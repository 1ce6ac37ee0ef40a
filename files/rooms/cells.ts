import type { RoomsProblem } from "@/plans/rooms";
import { roomTypeName } from "@/plans/rooms/department";
import { halfDaysFrom, HALVES, type Half, type HalfDay } from "@/plans/rooms/half-days";
import { dateRange, dayNumber, WEEKDAYS, weekdayOf } from "@/plans/shared/dates";
import { folded } from "../import/fold";
import type { Field } from "../import/header";
import { Lookup } from "../import/lookup";
import { weekdaysOf, tagOf } from "../import/person-values";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";

/** What the sheets of a rooms plan have in common. */

export const ROOM_TYPE: Field = {
  id: "roomType",
  name: "Room type",
  synonyms: ["type of room", "room", "location", "site", "room types"],
  required: true,
};

export const WHEN: Field[] = [
  {
    id: "date",
    name: "Date",
    synonyms: ["dates", "day", "days", "weekday", "when"],
    required: true,
    dates: true,
    help: "A date, a range of dates, or a weekday for all four weeks",
  },
  {
    id: "half",
    name: "Half",
    synonyms: ["half day", "am pm", "am or pm", "session", "time"],
    help: "AM or PM. Empty is both",
  },
];

export const typeLookup = ({ roomTypes = [] }: RoomsProblem, run: ImportRun): Lookup =>
  new Lookup(
    roomTypes.map((type) => ({ id: type.id, name: roomTypeName(type) })),
    "room type",
    run,
  );

export const surgeonLookup = ({ people = [] }: RoomsProblem, run: ImportRun): Lookup =>
  new Lookup(people, "surgeon of this plan", run, { people: true });

const HALF_WORDS = {
  AM: ["a.m.", "morning", "mornings"],
  PM: ["p.m.", "afternoon", "afternoons"],
  both: ["all day", "full day", "whole day", "am/pm", "am and pm"],
};

/** The half-days that a row's `WHEN` columns mean. */
export function halfDaysOf(row: Row, from: string): HalfDay[] {
  const all = halfDaysFrom(from);
  const word = row.word("half", HALF_WORDS);
  const halves: readonly Half[] = word === "AM" ? ["am"] : word === "PM" ? ["pm"] : HALVES;
  const inHalf = all.filter(({ half }) => halves.includes(half));
  const text = row.text("date");
  if (!text) return row.fault("date", "the date is missing") ?? [];
  if (!/\d/.test(text)) {
    const weekdays = weekdaysOf(row, "date");
    if (weekdays.includes("sat") || weekdays.includes("sun")) row.fault("date", "a rooms plan has no weekends");
    return inHalf.filter(({ date }) => weekdays.includes(WEEKDAYS[weekdayOf(dayNumber(date))]!));
  }
  const span = { from, to: all.at(-1)!.date };
  return (row.dates("date", span) ?? []).flatMap((range) => {
    const within = inHalf.filter(({ date }) => range.from <= date && date <= range.to);
    if (!within.length)
      row.fault("date", `"${text}" is not a working day of this plan, ${dateRange(span.from, span.to)}`);
    return within;
  });
}

export function tagsIn(row: Row, field: string): string[] | undefined {
  const written = row
    .text(field)
    .normalize("NFKC")
    .split(/[,;\n]/);
  const tags = new Set(written.map((tag) => tagOf(tag).replaceAll(".", "")).filter(Boolean));
  return tags.size ? [...tags] : undefined;
}

/** Whether an earlier row had this key. An exact copy is only noted; one with other details is a fault. */
export function isRepeat(row: Row, seen: Map<string, Row>, key: string, what: string): boolean {
  const earlier = seen.get(key);
  seen.set(key, earlier ?? row);
  if (!earlier) return false;
  const alike = [...row.table.columns.keys()].every((field) => folded(row.text(field)) === folded(earlier.text(field)));
  const also = `${what} is also in ${earlier.where().place}`;
  if (alike) row.note(undefined, `left out a duplicate: ${also}`);
  else row.fault(undefined, `duplicate: ${also}, with other details`);
  return true;
}
