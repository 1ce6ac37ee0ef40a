import type { Month, MonthRequest } from "@/plans/month";
import { requestSays } from "@/plans/month/requests";
import { scheduledPeople } from "@/plans/month/residents";
import { dateRange } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { distanceFrom } from "../import/date-readings";
import type { Field } from "../import/header";
import { LIKE } from "../import/headings";
import { distinctNames, Lookup } from "../import/lookup";
import { PERSON_FIELDS } from "../import/people";
import {
  IMPORTANCE,
  importanceCell,
  mergeRequests,
  peopleOf,
  PRIORITY,
  REASON,
  requestDetails,
  STATUS,
} from "../import/requests";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import { askedIn, ASKS, asksFor, shiftLookup, SHIFTS, shiftWriter, TYPE } from "./asked";
import { FAR_DAYS, FROM_HEADINGS, isMeant, rangesOf, TO_HEADINGS } from "./own-dates";

const FIELDS: Field[] = [
  ...PERSON_FIELDS,
  {
    ...{ id: "from", name: "From", dates: true, required: true, help: "The first day off, or a range: Jan 4-8" },
    synonyms: [
      ...["start", "first day off", "off from", "leave start", "days off", "dates off", "date off", "day off"],
      ...[...FROM_HEADINGS, "time off", "days", "when"],
    ],
    like: LIKE.firstDayOff,
  },
  {
    ...{ id: "to", name: "To", dates: true, help: "The last day off. Empty for a single day" },
    synonyms: ["end", "last day off", "off until", "leave end", ...TO_HEADINGS],
    like: LIKE.lastDayOff,
  },
  TYPE,
  REASON,
  STATUS,
  { id: "start", name: "From time", synonyms: ["start time"], help: "Only for part of a day: 13:00" },
  { id: "end", name: "To time", synonyms: ["end time", "until time"], help: "Only for part of a day: 17:00" },
  ASKS,
  SHIFTS,
  IMPORTANCE,
  PRIORITY,
];

function clockOf(row: Row, field: string): string | undefined {
  const text = row.text(field);
  const [, hours, minutes = "00", half] = /^(\d\d?)[:.h]?([0-5]\d)?(?::00)? ?(?:([ap])\.?m?\.?)?$/i.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const clock = `${String(hour).padStart(2, "0")}:${minutes}`;
  if (hours && (hour < 24 || (field === "end" && clock === "24:00"))) return clock;
  return text && !/^all day$/i.test(text)
    ? row.fault(field, `"${text}" is not a time such as 13:00 or 1pm`)
    : undefined;
}

type Wanted = Omit<MonthRequest, "id" | "person">;

function wanted(row: Row, month: Month): Wanted[] {
  const ranges = rangesOf(row, month);
  const [start, end, details] = [clockOf(row, "start"), clockOf(row, "end"), requestDetails(row)];
  if (ranges && !ranges[0]?.from) return row.fault("from", "the first date is missing") ?? [];
  return (ranges ?? []).flatMap(({ from = "", to = from }) => {
    const outside = `${dateRange(from, to)}, ${to.slice(0, 4)} is outside the month, ${dateRange(month.from, month.to)}`;
    if (Math.max(distanceFrom(from, month), distanceFrom(to, month)) > FAR_DAYS && (to < month.from || from > month.to))
      return row.fault("from", `${outside}, ${month.to.slice(0, 4)}`) ?? [];
    if (to < month.from || from > month.to) row.note("from", outside);
    if (!isMeant(row, { from, to })) return [];
    if (from === to && end && end <= (start ?? "00:00")) return row.fault("end", "it ends before it starts") ?? [];
    return { from, to, ...(start && { start }), ...(end && { end }), ...details };
  });
}

const timeKey = ({ person, from, to = from, start = "00:00", end = "24:00" }: Omit<MonthRequest, "id">): string =>
  [person, from, to, start, end].join("\n");

function checkAsked(row: Row, { leave, work, shifts, start, end }: Wanted): void {
  if (leave && shifts) row.fault("shifts", "leave keeps out every shift, so it names none");
  if ((leave || work) && (start || end))
    row.fault(start ? "start" : "end", `${leave ? "leave" : "a request to work"} is for whole dates, with no time`);
}

function read(rows: Row[], month: Month, run: ImportRun): Month {
  const scheduled = scheduledPeople(month);
  const people = new Lookup(scheduled, "resident of this month", run, { people: true });
  const [shifts, known] = [shiftLookup(month, run), groupBy(month.requests ?? [], timeKey)];
  let above: string[] = [];
  const incoming = rows.flatMap((row) => {
    // A form that lists everyone has rows with a name and no request.
    if (!["from", "to", "type", "reason", "status"].some((field) => row.text(field))) return [];
    above = peopleOf(row, people, above);
    const requests = wanted(row, month);
    const askedGiven = askedIn(row, shifts);
    const made = above.flatMap((person) =>
      requests.map((request) => ({
        person,
        ...request,
        ...askedGiven(known.get(timeKey({ person, ...request })) ?? []),
      })),
    );
    if (made[0]) checkAsked(row, made[0]);
    return made;
  });
  const names = distinctNames(month.people ?? []);
  const requests = mergeRequests<MonthRequest>(month, incoming, run, {
    keyOf: (request) => [timeKey(request), asksFor(request), ...(request.shifts ?? []).toSorted()].join("\n"),
    says: (request) => `${names.get(request.person) ?? "Someone who has left"} ${requestSays(request, month)}`,
  });
  return { ...month, requests };
}

export const requestsSheet = tableKind<Month>({
  id: "requests",
  name: "Requests",
  hint: /request|time.?off|days.?off|vacation|leave|pto/i,
  fields: FIELDS,
  read,
  rows({ problem }) {
    const names = distinctNames(problem.people ?? []);
    const shiftsOf = shiftWriter(problem);
    return (problem.requests ?? []).map((request) => ({
      name: names.get(request.person),
      from: request.from,
      to: request.to,
      reason: request.reason,
      status: request.status,
      start: request.start,
      end: request.end,
      asks: asksFor(request),
      shifts: shiftsOf(request),
      importance: importanceCell(request),
    }));
  },
});
