import type { Random } from "@/engine/random";
import type { Month, MonthPerson, MonthRequest } from "@/plans/month";
import { isCover } from "@/plans/month/rules/cover";
import { monthEnd, rangeName, rotationsOf } from "@/plans/month/setup/month-dates";
import { TEMPLATES } from "@/plans/month/setup/templates";
import { addDays, dayNumber, datesBetween, WEEKDAYS, weekdayOf } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";

/* The demo's pediatric emergency department. All its names are invented. */

const SENIORS = [
  ...["Ben Adler", "Chloé Marchand", "Devi Raman", "Elias Sandoval", "Farah Nasser", "Gustav Lindqvist"],
  ...["Hana Kobayashi", "Imani Walcott", "Jonas Petrakis", "Keira Donnelly", "Luis Arriaga", "Mei Tanaka"],
];
const INTERNS = [
  ...["Noor Haddad", "Owen Castellano", "Priya Venkatesan", "Quinn Abara"],
  ...["Rosa Villanueva", "Samir Boutros", "Tess Halloran", "Umar Siddiqui"],
];
const VISITORS = ["Vera Kowalczyk", "Wes Thornbury", "Ximena Prado", "Yusuf Demirci", "Zoe Lachance", "Anders Holm"];
const REASONS = ["Conference", "Family visit", "Wedding", "Fellowship interview"];

export interface DemoResident extends MonthPerson {
  name: string;
  email: string;
  tags: string[];
}

function resident(name: string, index: number, level: number, track: string): DemoResident {
  const id = name
    .normalize("NFD")
    .toLowerCase()
    .replace(" ", ".")
    .replace(/[^a-z.]/g, "");
  const tags = [track, `pgy${level}`, level === 1 ? "intern" : "senior"];
  return {
    id,
    name,
    email: `${id}@example.org`,
    tags,
    days: { clinic: track === "peds" ? [WEEKDAYS[index % 5]!] : [] },
  };
}

/** Who is on the department in its `turn`-th month, less the one who always is. */
function onRotation(turn: number): Record<"seniors" | "interns" | "visitors", DemoResident[]> {
  const next = (all: DemoResident[], count: number, step: number): DemoResident[] =>
    indexes(count).map((index) => all[(turn * step + index) % all.length]!);
  return {
    seniors: next(
      SENIORS.map((name, index) => resident(name, index, 2 + (index % 2), "peds")),
      9,
      5,
    ),
    interns: next(
      INTERNS.map((name, index) => resident(name, index, 1, "peds")),
      5,
      3,
    ),
    visitors: next(
      VISITORS.map((name, index) => resident(name, index, 2, index % 3 ? "em" : "fm")),
      3,
      2,
    ),
  };
}

/** The holidays of the United States that thin out a hospital. */
function isHoliday(date: string): boolean {
  const [day, weekday] = [date.slice(5), weekdayOf(dayNumber(date))];
  const within = (first: string, last: string): boolean => first <= day && day <= last;
  if (weekday === 0 && (within("05-25", "05-31") || within("09-01", "09-07"))) return true;
  return (weekday === 3 && within("11-22", "11-28")) || ["01-01", "07-04", "12-25"].includes(day);
}

/** `month` is `YYYY-MM`, and `email` that of the demo's resident, who is on in every month. */
export function departmentMonth(month: string, turn: number, email: string, timeZone: string, random: Random): Month {
  const base = TEMPLATES.find(({ id }) => id === "emergency")!.make({ month, timeZone });
  const rotations = rotationsOf(base);
  const on =
    (rotation: string) =>
    (person: DemoResident): MonthPerson & { from: string; to: string } => {
      const { from, to } = rotations.find(({ id }) => id === rotation)!;
      return { ...person, from, to, tags: [...person.tags, rotation.endsWith("half") ? "half-month" : "full-month"] };
    };
  const { seniors, interns, visitors } = onRotation(turn);
  const people = [
    ...[{ ...resident("Amara Okoro", 2, 2, "peds"), email }, ...seniors.slice(4), ...visitors].map(on("full")),
    ...seniors.slice(0, 2).map(on("first-half")),
    ...seniors.slice(2, 4).map(on("second-half")),
    ...interns.map((intern, index) => ({ ...intern, days: { clinic: [WEEKDAYS[index]!] } })).map(on("intern")),
  ];
  const requests = people.map(({ id, from, to }, index): MonthRequest => {
    // The days on which two months overlap are too thinly staffed for time off.
    const [first, last] = [[from, `${month}-02`].sort()[1]!, [to, `${month}-26`].sort()[0]!];
    const start = addDays(first, random.below(dayNumber(last) - dayNumber(first) - 1));
    const status = random.chance(0.12) ? "denied" : "granted";
    return {
      id: `q${index + 1}`,
      person: id,
      from: start,
      to: addDays(start, random.below(2)),
      status,
      reason: random.oneOf(REASONS),
    };
  });
  return {
    ...{ ...base, people, requests },
    days: { ...base.days, holiday: datesBetween(base.from, base.to).filter(isHoliday) },
    pins: [
      { id: "full-load", metric: "shifts", of: "each", who: ["full-month"], min: 10, max: 14 },
      { id: "half-load", metric: "shifts", of: "each", who: ["half-month"], min: 5, max: 7 },
      { id: "help-out", metric: "optionalCovered", of: "total", min: 3 * (Number(base.to.slice(8)) - 26) },
      { id: "even-nights", metric: "nights", of: "spread", max: 2 },
      { id: "sleep", metric: "badSleep", of: "total", max: 2 },
      { id: "after-clinic", metric: "postClinic", of: "total", max: 3 },
    ],
  };
}

/** For when the month before has left its last days more than the new interns can staff. */
export function withThinStart(month: Month): Month {
  const days = [rangeName({ from: month.from, to: monthEnd(month.from.slice(0, 7)) })];
  const except = [{ days, reason: "Attendings cover what the new interns cannot" }];
  return {
    ...month,
    rules: month.rules?.map((rule) => (isCover(rule) && rule.min ? { ...rule, except } : rule)),
  };
}
