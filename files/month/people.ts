import type { Month, MonthPerson } from "@/plans/month";
import { usualDates } from "@/plans/month/setup/month-dates";
import { addDays, dateRange, datesBetween, WEEKDAY_NAMES, WEEKDAYS, type Weekday } from "@/plans/shared/dates";
import type { Field } from "../import/header";
import { namedBy, namingItems } from "../import/leavers";
import { identify, PERSON_FIELDS, stayers, type Identified } from "../import/people";
import { LEVEL, levelOf, levelTags, PROGRAM, programOf, weekdaysOf } from "../import/person-values";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import { FROM_HEADINGS, rangesOf, TO_HEADINGS } from "./own-dates";
import { SHARE, shareCell, SITE, siteAndShare } from "./site-and-share";

const HALF_MONTH_DATES = 20;
const LEVEL_TAG = /^(pgy\d+|intern|senior)$/;
const LENGTH_TAG = /^(half|full)-month$/;

const rotation = (end: string): string[] => ["rotation", "block", "service"].map((word) => `${word} ${end}`);

const FIELDS: Field[] = [
  ...PERSON_FIELDS.map((field) => (field.id === "email" ? { ...field, help: "Links them to their account" } : field)),
  PROGRAM,
  LEVEL,
  {
    ...{ id: "from", name: "Start", dates: true, help: "Their first date. Empty means the usual one for their level" },
    synonyms: ["from", ...FROM_HEADINGS, ...rotation("start"), ...rotation("start date"), ...rotation("dates")],
  },
  {
    ...{ id: "to", name: "End", dates: true, help: "Their last date. Empty means the month's last" },
    synonyms: ["to", ...TO_HEADINGS, ...rotation("end"), ...rotation("end date")],
  },
  {
    ...{ id: "clinic", name: "Clinic day", help: "A weekday, or empty" },
    synonyms: [
      "clinic",
      "clinic days",
      "continuity clinic",
      "continuity clinic day",
      "continuity day",
      "cc day",
      "cc",
      "clinic weekday",
      "clinic half day",
      "continuity",
    ],
  },
  SITE,
  SHARE,
];

const otherTags = (person?: MonthPerson): string[] =>
  person?.tags?.filter((tag) => !LEVEL_TAG.test(tag) && !LENGTH_TAG.test(tag)) ?? [];

function ownDates(
  row: Row,
  known: MonthPerson | undefined,
  month: Month,
  intern: boolean,
): Pick<MonthPerson, "from" | "to"> {
  const [range, ...more] = rangesOf(row, month) ?? [];
  if (more.length) row.fault("from", "a resident has one run of dates in a month; give the days between as a request");
  const settled = month.history?.filter(({ person, date }) => person === known?.id && date >= month.from) ?? [];
  const lastSettled = settled
    .map(({ date }) => date)
    .sort()
    .at(-1);
  const givenFrom = range?.from ?? (row.tells("from") ? undefined : known?.from);
  const givenTo = range?.to ?? (row.tells("to") ? undefined : known?.to);
  // Someone who already has the whole month keeps it, so that an exported sheet comes back as it was.
  const whole = known && known.scheduled !== false && !known.from;
  const usual = givenFrom || whole ? {} : usualDates(month, intern);
  const usualFrom = givenTo && usual.from && givenTo < usual.from ? undefined : usual.from;
  // With no start of their own, someone who worked the end of last month starts after it.
  const from = givenFrom ?? [usualFrom, lastSettled && addDays(lastSettled, 1)].filter(Boolean).sort().at(-1);
  const to = givenTo ?? usual.to;
  const dates = `${dateRange(month.from, month.to)}, ${month.to.slice(0, 4)}`;
  if (from && to && to < from) row.fault("from", `it ends (${to}) before it starts (${from})`);
  else if ((from && from > month.to) || (to && to < month.from))
    row.fault(to && to < month.from ? "to" : "from", `these dates are outside the month, ${dates}`);
  return { ...(from && { from }), ...(to && { to }) };
}

function resident({ row, person, known }: Identified<MonthPerson>, month: Month, programs: Set<string>): MonthPerson {
  const [program, level, others] = [programOf(row), levelOf(row), otherTags(known)];
  const dates = ownDates(
    row,
    known,
    month,
    row.tells("level") ? level === 1 : Boolean(known?.tags?.includes("intern")),
  );
  const first = dates.from && dates.from > month.from ? dates.from : month.from;
  const last = dates.to && dates.to < month.to ? dates.to : month.to;
  // A program is the first of a resident's other tags; the rest were added by hand, and a merge keeps them.
  const added = others.filter((tag, index) => !programs.has(tag) && (index > 0 || others.includes(program)));
  const tags = [
    ...(row.tells("program") ? [program, ...(row.table.run.merging ? added : [])] : others),
    ...(row.tells("level")
      ? level
        ? levelTags(level)
        : []
      : (known?.tags?.filter((tag) => LEVEL_TAG.test(tag)) ?? [])),
    datesBetween(first, last).length <= HALF_MONTH_DATES ? "half-month" : "full-month",
  ];
  const days = { ...known?.days };
  if (row.tells("clinic")) days.clinic = weekdaysOf(row, "clinic");
  if (!days.clinic?.length) delete days.clinic;
  return {
    ...person,
    tags: [...new Set(tags.filter(Boolean))],
    ...dates,
    ...siteAndShare(row, known, month),
    ...(Object.keys(days).length > 0 && { days }),
    ...(known?.balance && { balance: known.balance }),
  };
}

function read(rows: Row[], month: Month, run: ImportRun): Month {
  const existing = month.people ?? [];
  const programs = new Set(rows.map(programOf));
  const sites = [...existing.flatMap(({ site }) => site ?? []), ...rows.map((row) => row.text("site"))];
  const listed = identify(rows, existing, run, [...programs, ...sites]).map((found) =>
    resident(found, month, programs),
  );
  const staying = stayers(
    existing.filter(({ scheduled }) => scheduled !== false),
    listed,
    run,
  );
  const working = new Set([...listed, ...staying].map(({ id }) => id));
  // Someone who leaves keeps a place, unscheduled, for as long as the history or a rule has their name.
  const named = new Set([...(month.history ?? []).map(({ person }) => person), ...namingItems(month).flatMap(namedBy)]);
  const unscheduled = existing
    .filter(({ id, scheduled }) => !working.has(id) && (scheduled === false || named.has(id)))
    .map((person) => ({ ...person, scheduled: false }));
  return { ...month, people: [...listed, ...staying, ...unscheduled] };
}

export const peopleSheet = tableKind<Month>({
  id: "people",
  name: "Residents",
  hint: /people|resident|roster|staff/i,
  fields: FIELDS,
  read,
  rows: ({ problem }) =>
    (problem.people ?? [])
      .filter(({ scheduled }) => scheduled !== false)
      .map((person) => ({
        ...{ name: person.name ?? person.id, email: person.email, from: person.from, to: person.to },
        site: person.site,
        share: shareCell(person),
        program: otherTags(person)[0]?.toUpperCase(),
        level:
          person.tags?.map((tag) => /^pgy(\d+)$/.exec(tag)?.[1]).find(Boolean) ??
          (person.tags?.includes("intern") ? 1 : undefined),
        clinic: person.days?.clinic?.flatMap((day) => WEEKDAY_NAMES[WEEKDAYS.indexOf(day as Weekday)] ?? []).join(", "),
      })),
});
