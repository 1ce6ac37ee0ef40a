import ICAL from "ical.js";
import { addDays, dayNumber, instantOf, isTimeZone } from "@/plans/shared/dates";
import { tidyCell, Unreadable, type Flag, type Sheet } from "./sheet";

/** An event that repeats for ever is followed this many years past its start, or past today. */
const YEARS_AHEAD = 3;
const MOST_EVENTS = 200_000;

/** A date, a time on any clock (`2027-01-04T07:00`), or an instant (`2027-01-04T13:00Z`). */
function timeText(time: ICAL.Time, zone: unknown): string {
  const written = time.toString();
  if (time.isDate) return written;
  const instant = (milliseconds: number): string => `${new Date(milliseconds).toISOString().slice(0, 16)}Z`;
  if (written.endsWith("Z")) return `${written.slice(0, 16)}Z`;
  if (typeof zone !== "string") return written.slice(0, 16);
  if (isTimeZone(zone)) return instant(instantOf(dayNumber(written.slice(0, 10)), time.hour * 60 + time.minute, zone));
  return time.zone === ICAL.Timezone.localTimezone ? written.slice(0, 16) : instant(time.toUnixTime() * 1000);
}

/** The library searches without end for a rule that no date meets, so only rules that always have one are followed. */
function isPlain({ freq, parts, interval }: ICAL.Recur): boolean {
  const narrowed = Object.keys(parts);
  const byDay = narrowed.join() === "BYDAY" && parts.BYDAY!.every((day) => day.length === 2);
  if (interval > 400) return false;
  return freq === "WEEKLY"
    ? byDay || !narrowed.length
    : freq === "DAILY" && (!narrowed.length || (byDay && interval === 1));
}

function startsOf(event: ICAL.Event): ICAL.Time[] {
  if (!event.isRecurring()) return [event.startDate];
  const rules = event.component.getAllProperties("rrule").map((rule) => rule.getFirstValue() as ICAL.Recur);
  if (!rules.every(isPlain))
    throw new Unreadable(`has an event, "${event.summary}", that repeats other than daily or weekly; list its dates`);
  const [starts, iterator] = [[] as ICAL.Time[], event.iterator()];
  const lastYear = Math.max(event.startDate.year, new Date().getUTCFullYear()) + YEARS_AHEAD;
  for (let next = iterator.next(); next && next.year <= lastYear; next = iterator.next())
    if (starts.push(next.clone()) > MOST_EVENTS) break;
  return starts;
}

function eventRows(text: string): Pick<Sheet, "rows" | "flags"> {
  const parsed: unknown[] = ICAL.parse(text);
  const calendars = (typeof parsed[0] === "string" ? [parsed] : parsed) as unknown[][];
  const events = calendars
    .flatMap((calendar) => new ICAL.Component(calendar).getAllSubcomponents("vevent"))
    .map((component) => new ICAL.Event(component, { exceptions: [] }));
  const zoneOf = ({ component }: ICAL.Event, name: string): unknown =>
    component.getFirstProperty(name)?.getParameter("tzid");
  const moved = new Set(
    events
      .filter((event) => event.isRecurrenceException())
      .map((event) => `${event.uid} ${timeText(event.recurrenceId, zoneOf(event, "recurrence-id"))}`),
  );
  const rows = [["Title", "Start", "Last day", "Attendees"]];
  const flags: Flag[] = [];
  for (const event of events) {
    const attendees = event.attendees.map((each) => String(each.getFirstValue()).replace(/^mailto:/i, "")).join("; ");
    const days = event.startDate.isDate ? Math.round(event.duration.toSeconds() / 86_400) : 0;
    const cancelled = /cancelled/i.test(String(event.component.getFirstPropertyValue("status")));
    for (const time of startsOf(event)) {
      const start = timeText(time, zoneOf(event, "dtstart"));
      if (!event.isRecurrenceException() && moved.has(`${event.uid} ${start}`)) continue;
      const cells = [
        tidyCell(event.summary ?? ""),
        start,
        days > 1 ? addDays(start, days - 1) : "",
        tidyCell(attendees),
      ];
      if (cancelled) flags.push(...cells.map((_, column): Flag => ({ row: rows.length, column, kind: "cancelled" })));
      if (rows.push(cells) > MOST_EVENTS) throw new Unreadable("has more than 200,000 events");
    }
  }
  return { rows: events.length ? rows : [], flags };
}

/** An iCalendar file as a row for each event, under a header. */
export function parseIcs(text: string): Pick<Sheet, "rows" | "flags"> {
  try {
    return eventRows(text.trim());
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable("is a damaged calendar file; export it again");
  }
}
