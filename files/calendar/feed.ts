import { createHash } from "node:crypto";
import ical, { ICalCalendarMethod, ICalEventTransparency } from "ical-generator";
import type { When } from "@/plans/planner";
import { titleOf } from "@/plans/published/changes";
import { allDuties, alongside, siteOf, works, type Duty, type Version } from "@/plans/published/duties";
import { isTimed } from "@/plans/published/times";
import { fullName } from "@/plans/published/titles";
import { addDays, shortDate } from "@/plans/shared/dates";
import { listed } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";

export interface About {
  name: string;
  /** For a link that is about to end. A calendar app would otherwise just fall silent. */
  expiry?: { date: string; renewAt: string };
}

interface FeedEvent {
  duty: Duty;
  /** What makes it the same event in the next version. */
  identity: (string | number)[];
  summary: string;
  site?: string;
  details: string[];
  busy: boolean;
}

const namesOf = (staff: Duty["staff"]): string[] => staff.map(({ name, amount }) => titleOf(name, amount));

/** One person's shifts, blocks and rooms, as an iCalendar file. */
export function personalFeed(about: About, versions: readonly Version[], person: string): string {
  const events = allDuties(versions).flatMap((duty) => {
    if (!works(duty, person)) return [];
    const { shifts } = traitsOf(duty.kind);
    const others = shifts ? (alongside(duty, [duty], person)[0]?.staff ?? []) : duty.staff;
    const colleagues = namesOf(others.filter(({ id }) => id !== person));
    const name = fullName({ ...duty, name: shifts ? shiftTitle(duty.name) : duty.name });
    const company = colleagues.length ? [`With ${listed(colleagues, "and", 20)}`] : [];
    return duty.staff
      .filter(({ id }) => id === person)
      .map(({ amount, slot = 0 }) => ({
        duty,
        identity: ["own", person, duty.period, slot],
        summary: titleOf(name, amount),
        site: siteOf(duty, person),
        details: duty.standby ? ["Not work unless you are called in"] : company,
        busy: isTimed(duty.when) && !duty.standby,
      }));
  });
  return write(about, versions, events);
}

/** Everyone's: one event for each shift, naming those on it. */
export function serviceFeed(about: About, versions: readonly Version[]): string {
  const events = allDuties(versions).map((duty) => ({
    duty,
    identity: ["service", duty.period, duty.choice],
    summary: `${fullName(duty)}: ${listed(namesOf(duty.staff), "and", 4)}`,
    site: duty.site,
    details: duty.staff.length > 4 ? [namesOf(duty.staff).join(", ")] : [],
    busy: false,
  }));
  return write(about, versions, events);
}

// "7a" alone says little among someone's other appointments.
const shiftTitle = (name: string): string => (/^\d/.test(name) && !/shift$/i.test(name) ? `${name} shift` : name);

function write({ name, expiry }: About, versions: readonly Version[], events: FeedEvent[]): string {
  const versionOf = new Map(versions.map((version) => [version.planId, version]));
  const calendar = ical({
    // The library escapes an event's text, but writes the calendar's name as it is given.
    name: printable(name).replace(/[\r\n]+/g, " "),
    prodId: { company: "Roundtable", product: "Schedule", language: "EN" },
    method: ICalCalendarMethod.PUBLISH,
    ttl: 3600,
  });
  for (const { duty, identity, summary, site, details, busy } of events) {
    const { version, publishedAt } = versionOf.get(duty.planId)!;
    const hash = createHash("sha256").update(JSON.stringify([duty.planId, ...identity]));
    calendar.createEvent({
      id: `${hash.digest("hex").slice(0, 32)}@roundtable`,
      sequence: version - 1,
      stamp: publishedAt,
      lastModified: publishedAt,
      ...timesOf(duty.when),
      summary: printable(summary),
      location: site && printable(site),
      description: printable([...details, duty.plan].join("\n")),
      transparency: busy ? ICalEventTransparency.OPAQUE : ICalEventTransparency.TRANSPARENT,
    });
  }
  if (expiry) {
    calendar.createEvent({
      id: `expiry-${expiry.date}@roundtable`,
      ...timesOf({ from: addDays(expiry.date, -7), to: expiry.date }),
      summary: `Renew this calendar link by ${shortDate(expiry.date)}`,
      description: expiry.renewAt,
      transparency: ICalEventTransparency.TRANSPARENT,
    });
  }
  return `${calendar.toString()}\r\n`;
}

/** Times go out in UTC, which no clock change can make ambiguous. A whole-day event ends on the day after its last. */
function timesOf(when: When): { start: Date; end: Date; allDay?: boolean } {
  if (isTimed(when)) return { start: new Date(when.start), end: new Date(when.end) };
  return { start: new Date(when.from), end: new Date(addDays(when.to, 1)), allDay: true };
}

/** iCalendar text allows no control character but the tab; line breaks are escaped later. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t\r\n]/gu, " ");
