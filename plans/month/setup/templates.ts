import { MONTH_FORMAT, type Month, type MonthMetric, type MonthRule } from "../schema";
import type { Step } from "../fields";
import { dutyHourSet } from "./duty-hours";
import { LEAD_IN } from "./lead-in";
import { addMonths, monthEnd, monthTitle, rangeName } from "./month-dates";

export interface TemplateOptions {
  /** `YYYY-MM`. */
  month: string;
  timeZone: string;
  name?: string;
}

export interface Template {
  id: "emergency" | "wards" | "blank";
  name: string;
  about: string;
  make(options: TemplateOptions): Month;
}

/** The tags that a sheet of residents gives, so that rules can name them before anyone is added. */
const LEVEL_TAGS = ["intern", "senior", "full-month", "half-month"];

export const BAD_SLEEP_PATTERNS: Step[][] = [
  [["night"], "off", ["morning"]],
  [["night"], ["day"], "off", ["morning"]],
  [["night"], "off", ["night"]],
];

const TOTAL_SHIFTS: MonthMetric = { id: "shifts", name: "Total shifts", kind: "count", better: "even" };
const NIGHTS: MonthMetric = { id: "nights", name: "Night shifts", kind: "count", shifts: ["night"], better: "even" };
const WEEKENDS: MonthMetric = {
  id: "weekends",
  name: "Weekends worked",
  kind: "count",
  unit: "weekends",
  better: "even",
};

const HOLIDAYS: MonthMetric = {
  id: "holidays",
  name: "Holiday shifts",
  kind: "count",
  days: ["holiday"],
  better: "even",
};

function frame({ month, timeZone, name }: TemplateOptions, service: string): Month {
  return {
    format: MONTH_FORMAT,
    name: name || [service, monthTitle(month)].filter(Boolean).join(", "),
    timeZone,
    from: `${month}-01`,
    to: monthEnd(month),
    byImportance: true,
    tags: LEVEL_TAGS,
    days: { holiday: [], clinic: [] },
  };
}

function emergencyRules(leadIn: string): MonthRule[] {
  // In a program's first month, nothing says who covers the interns' first days beside them.
  const except = [{ days: [leadIn], reason: LEAD_IN }];
  const cover = { kind: "cover" as const, min: 1, days: ["!optional"], except };
  const pediatrics = (time: string): MonthRule => ({
    ...{ id: `peds-${time}`, name: `A pediatrics resident on one ${time} shift`, ...cover },
    ...{ who: ["peds"], shifts: [time], together: true },
  });
  return [
    { id: "one-each", kind: "cover", name: "No shift is over-staffed", max: 1 },
    { id: "cover", name: "Every shift but the flex is staffed", ...cover, shifts: ["!flex"] },
    {
      ...{ id: "cover-late", kind: "cover", name: "7a and 11p cannot wait for next month's interns" },
      ...{ shifts: ["7a", "11p"], days: ["optional"], min: 1 },
    },
    {
      id: "seniors-only",
      kind: "forbid",
      name: "Interns never work 7a or 11p",
      who: ["intern"],
      shifts: ["7a", "11p"],
    },
    ...["morning", "day", "night"].map(pediatrics),
    { id: "rest", kind: "rest", hours: 10 },
    { id: "days-in-a-row", kind: "run", max: 5 },
    { id: "nights-in-a-row", kind: "run", shifts: ["night"], max: 4 },
    {
      ...{ id: "clinic", kind: "busy", name: "Continuity clinic", days: ["clinic"] },
      ...{ start: "08:00", end: "12:00", restBefore: 7, restAfter: 8 },
    },
    ...dutyHourSet("emergency").rules,
  ];
}

function emergency(options: TemplateOptions): Month {
  const before = addMonths(options.month, -1);
  const count = { kind: "count", better: "low" } as const;
  return {
    ...frame(options, "Pediatric ED"),
    from: `${before}-27`,
    tags: [...LEVEL_TAGS, "peds"],
    days: {
      holiday: [],
      clinic: [],
      optional: [rangeName({ from: `${options.month}-27`, to: monthEnd(options.month) })],
    },
    shifts: [
      { id: "7a", start: "07:00", end: "16:00", tags: ["morning"] },
      { id: "9a", start: "09:00", end: "18:00", tags: ["morning"] },
      { id: "12p", start: "12:00", end: "21:00", tags: ["flex"] },
      { id: "4p", start: "16:00", end: "01:00", tags: ["day"] },
      { id: "5p", start: "17:00", end: "02:00", tags: ["day"] },
      { id: "8p", start: "20:00", end: "05:00", tags: ["night"] },
      { id: "11p", start: "23:00", end: "08:00", tags: ["night"] },
    ],
    rules: emergencyRules(rangeName({ from: `${before}-27`, to: monthEnd(before) })),
    metrics: [
      TOTAL_SHIFTS,
      NIGHTS,
      { id: "badSleep", name: "Bad sleep patterns", kind: "pattern", patterns: BAD_SLEEP_PATTERNS, better: "low" },
      { id: "postClinic", name: "Post-clinic shifts", ...count, shifts: ["night"], days: ["clinic"] },
      {
        ...{ id: "internUndesirable", name: "Intern-undesirable shifts", ...count },
        ...{ who: ["intern"], shifts: ["8p"], days: ["fri", "sat"] },
      },
      {
        ...{ id: "optionalCovered", name: "Covered optional shifts", ...count, better: "high" },
        ...{ shifts: ["9a", "day", "8p"], days: ["optional"] },
      },
      { id: "flexUncovered", name: "Uncovered flex shifts", kind: "gaps", shifts: ["flex"], better: "low" },
      WEEKENDS,
      HOLIDAYS,
    ],
  };
}

function wards(options: TemplateOptions): Month {
  return {
    ...frame(options, "Wards"),
    shifts: [
      { id: "ward", name: "Ward", start: "07:00", end: "17:00", tags: ["morning"], days: ["!sat", "!sun", "!holiday"] },
      { id: "call", name: "Call", start: "06:00", end: "10:00+1" },
      { id: "float", name: "Float", start: "19:00", end: "07:00", tags: ["night"] },
    ],
    rules: [
      { id: "overnight-cover", kind: "cover", shifts: ["call", "float"], min: 1, max: 1 },
      { id: "ward-cover", kind: "cover", shifts: ["ward"], min: 1, max: 3 },
      { id: "seniors-call", kind: "forbid", name: "Interns do not take call", who: ["intern"], shifts: ["call"] },
      { id: "call-spacing", kind: "count", shifts: ["call"], window: 3, max: 1 },
      { id: "float-runs", kind: "run", shifts: ["float"], min: 2, max: 5 },
      { id: "clinic", kind: "busy", name: "Continuity clinic", days: ["clinic"], start: "13:00", end: "17:00" },
      { id: "two-weekends", kind: "count", unit: "weekends", max: 2, weight: 3 },
      ...dutyHourSet("general").rules,
    ],
    metrics: [
      { id: "hours", name: "Hours", kind: "count", unit: "hours", better: "even" },
      { id: "calls", name: "Calls", kind: "count", who: ["!intern"], shifts: ["call"], better: "even" },
      NIGHTS,
      WEEKENDS,
      HOLIDAYS,
    ],
  };
}

export const TEMPLATES: Template[] = [
  {
    id: "emergency",
    name: "Pediatric emergency department",
    about: "Seven overlapping shifts, interns who start on the 27th, clinics and bad sleep patterns.",
    make: emergency,
  },
  {
    id: "wards",
    name: "Wards with overnight call",
    about: "Weekday wards, 28-hour call and night float, under general duty hours.",
    make: wards,
  },
  {
    id: "blank",
    name: "Blank month",
    about: "No shifts or rules yet. Add your own.",
    make: (options) => ({ ...frame(options, ""), metrics: [TOTAL_SHIFTS, WEEKENDS, HOLIDAYS] }),
  },
];
