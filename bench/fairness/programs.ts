import { Random } from "@/engine/random";
import type { Month, MonthMetric, MonthPerson, MonthRequest } from "@/plans/month";
import { monthEnd } from "@/plans/month/setup/month-dates";
import { TEMPLATES } from "@/plans/month/setup/templates";
import { addDays, datesBetween } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { emergencyMonth } from "../lib/months";

/** Draws a program's month `YYYY-MM`, with each person's id on the year's roster by their id in the month. */
export type Program = (month: string, random: Random) => { month: Month; roster?: Record<string, string> };

const HOLIDAYS = ["07-04", "09-06", "11-25", "12-24", "12-25", "01-01", "01-17", "05-29"];
const holidaysIn = ({ from, to }: Month): string[] =>
  datesBetween(from, to).filter((date) => HOLIDAYS.includes(date.slice(5)));
const template = (id: string, month: string): Month =>
  TEMPLATES.find((each) => each.id === id)!.make({ month, timeZone: "America/Detroit" });
const NIGHTS: MonthMetric = { id: "nights", kind: "count", shifts: ["night"], better: "even" };

/** Up to three short wishes each, and for one in five a week of leave. */
function timeOff(month: string, people: readonly MonthPerson[], random: Random): MonthRequest[] {
  const dates = datesBetween(`${month}-01`, monthEnd(month));
  const away = random.shuffled(people).slice(0, Math.round(people.length / 5));
  const leave = away.map(({ id: person }, at): MonthRequest => {
    const from = dates[7 * (at % 4)]!;
    return { id: `leave-${person}`, person, from, to: addDays(from, 6), leave: true, status: "granted" };
  });
  const wishes = people.flatMap(({ id: person }) =>
    indexes(random.below(4)).map((at): MonthRequest => {
      const from = random.oneOf(dates);
      return { id: `${person}-${at}`, person, from, to: addDays(from, random.below(3)) };
    }),
  );
  return [...leave, ...wishes];
}

/** The same twelve people all year, two of them part time, on a long day and a night. */
const callPool: Program = (name, random) => {
  const blank = template("blank", name);
  const people = indexes(12).map((at): MonthPerson => ({ id: `r${at}`, share: [0.6, 0.8][at] }));
  const month: Month = {
    ...blank,
    days: { holiday: holidaysIn(blank) },
    shifts: [
      { id: "long", start: "08:00", end: "20:30", tags: ["day"] },
      { id: "night", start: "20:00", end: "08:30", tags: ["night"] },
    ],
    people,
    rules: [
      { id: "staffed", kind: "cover", min: 1, max: 1 },
      { id: "rest", kind: "rest", hours: 11 },
      { id: "in-a-row", kind: "run", max: 4 },
    ],
    metrics: [...blank.metrics!, NIGHTS],
    requests: timeOff(name, people, random),
  };
  return { month };
};

/** The wards template, with four of eight interns and six of twelve seniors in each month. */
const wards: Program = (name, random) => {
  const blank = template("wards", name);
  const some = (tag: string, count: number): MonthPerson[] =>
    random
      .shuffled(indexes(2 * count))
      .slice(0, count)
      .map((at) => ({ id: `${tag}${at}`, tags: [tag] }));
  const people = [...some("intern", 4), ...some("senior", 6)];
  return {
    month: {
      ...blank,
      days: { ...blank.days, holiday: holidaysIn(blank) },
      people,
      requests: timeOff(name, people, random),
    },
  };
};

/** The January example's department, with each of its 18 places filled by one of two residents. */
const emergency: Program = (name, random) => {
  const drawn = emergencyMonth(random.below(1e6), { month: name });
  const holidays: MonthMetric = { id: "holidays", kind: "count", days: ["holiday"], better: "even" };
  const people = drawn.people!.filter(({ scheduled }) => scheduled !== false);
  return {
    month: { ...drawn, days: { ...drawn.days, holiday: holidaysIn(drawn) }, metrics: [...drawn.metrics!, holidays] },
    roster: Object.fromEntries(people.map(({ id }) => [id, `${id}${random.oneOf(["a", "b"])}`])),
  };
};

export const PROGRAMS: Record<string, Program> = { "call-pool": callPool, wards, emergency };
