import { dayNumber } from "@/plans/shared/dates";
import type { Row } from "../import/row";
import { SKIP, type Span } from "../import/types";

/** Where a date further from the month than this is surely a slip, such as a wrong year. */
export const FAR_DAYS = 180;

export const FROM_HEADINGS = [
  ...["start date", "from date", "date from", "first day", "first date", "starts", "starting", "begin", "begins"],
  ...["begin date", "first", "dates", "date", "date range"],
];
export const TO_HEADINGS = [
  ...["end date", "to date", "date to", "last day", "last date", "ends", "ending", "finish", "finish date", "stop"],
  ...["through", "thru", "until", "till", "last"],
];

/** A request that lasts a year and a few days more likely has a slip in one of its years, so it is asked about. */
export function isMeant(row: Row, { from, to }: Span): boolean {
  const days = dayNumber(to) - dayNumber(from);
  const [where, written] = [row.where("from"), `${from} to ${to}`];
  if (days > 90 && days < 365) row.note("from", `read as ${days + 1} days, from ${written}`);
  if (days < 365) return true;
  const asks = `This request runs for more than a year, from ${written}. Is that right?`;
  const options = [
    { value: "yes", label: "Yes" },
    { value: SKIP, label: "No: leave it out" },
  ];
  const reading = { ...where, key: `long:${where.place}:${written}`, written, value: null, options: "long", asks };
  return row.table.run.decide({ ...reading, topic: "name" }, options) === "yes";
}

/**
 * What a row's `from` and `to` columns say together: a range may fill either one.
 * A lone date in `from` has no `to`. Undefined if a cell could not be read.
 */
export function rangesOf(row: Row, month: Span): Partial<Span>[] | undefined {
  const [starts, ends] = [row.dates("from", month), row.dates("to", month)];
  if ((row.text("from") && !starts) || (row.text("to") && !ends)) return undefined;
  if (!ends) return (starts ?? []).map(({ from, to }) => (from === to ? { from } : { from, to }));
  if (row.text("from") === row.text("to")) return ends;
  const [start, end] = [starts?.[0], ends[0]!];
  if (ends.length > 1 || (starts?.length ?? 0) > 1 || (start && start.to !== start.from && start.to !== end.to))
    return row.fault("to", `"${row.text("from")}" and "${row.text("to")}" do not make one range`);
  if (start && end.to < start.from)
    return row.fault("to", `it ends (${row.text("to")}) before it starts (${row.text("from")})`);
  return [{ from: start?.from, to: end.to }];
}
