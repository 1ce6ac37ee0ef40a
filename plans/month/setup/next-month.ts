import type { Plan } from "../../planner";
import type { Pin, Selector } from "../../problem";
import { addDays, dayNumber, monthName } from "../../shared/dates";
import { grantedLeave } from "../residents";
import type { Month, MonthPerson, MonthRule } from "../schema";
import type { Published } from "./history";
import { withLeadIn } from "./lead-in";
import { dateMover, datesIn, mainMonth, monthTitle, rangeName, nextDates, type Dates } from "./month-dates";
import { oneOffKey, oneOffsOf, type Answer } from "./one-offs";
import { following } from "./overlap";
import { usedNames, withoutNames } from "./references";

export interface NextMonthOptions {
  /** Default: `nextDates`. */
  dates?: Dates;
  name?: string;
  /** Ids of those who stay on. Default: everyone scheduled. */
  continuing?: readonly string[];
  /** By `OneOff.key`. Default: each one's first answer. */
  answers?: Record<string, Answer>;
  /** What was published for the month, if anything was. */
  published?: Published;
  /** False where it only takes the month as a pattern, and leaves it none of its own days. */
  follows?: boolean;
}

export function nextName(month: Month, dates: Dates): string {
  const [before, after] = [mainMonth(month), mainMonth(dates)];
  const name = month.name ?? "";
  const [oldName, newName] = [before, after].map((each) => monthName(`${each}-01`));
  if (before === after) return `${name.replace(/, from \S+$/, "")}, from ${dates.from}`;
  if (name.includes(monthTitle(before)))
    return name.replace(/, from \S+$/, "").replace(monthTitle(before), monthTitle(after));
  if (name.includes(oldName!)) return name.replace(oldName!, newName!);
  return [name, monthTitle(after)].filter(Boolean).join(", ");
}

/** The month after `plan`: its shifts, rules, metrics, pins and continuing residents on new dates. */
export function nextMonth(plan: Plan<Month>, options: NextMonthOptions = {}): Month {
  const month = plan.problem;
  const { from, to } = options.dates ?? nextDates(month);
  const dates = { from, to };
  const move = dateMover(month, dates);
  const answers = new Map(
    oneOffsOf(plan, dates.from).map(({ key, answers }) => [
      key,
      answers.find((a) => a === options.answers?.[key]) ?? answers[0],
    ]),
  );
  const moved = (days: Selector): Selector =>
    days.map((name) => {
      const range = datesIn(name);
      const [from = "", to = ""] = range ? [move(range.from), move(range.to)].sort() : [];
      return range ? name.replace(/\d.*/, rangeName({ from, to })) : name;
    });
  const carried = <T extends { days?: Selector }>(key: string, item: T): T[] => {
    const answer = answers.get(key);
    return answer === "drop" ? [] : [answer === "repeat" && item.days ? { ...item, days: moved(item.days) } : item];
  };
  const carriedRule = (rule: MonthRule): MonthRule[] => {
    const except = rule.except?.flatMap((exception, at) => carried(oneOffKey("rule", rule.id, at), exception));
    return carried(oneOffKey("rule", rule.id), { ...rule, except });
  };

  const people = (month.people ?? []).map((person): MonthPerson => ({
    ...person,
    from: person.from && move(person.from),
    to: person.to && move(person.to),
    balance: undefined,
  }));
  const sets = Object.entries(month.days ?? {}).map(([name, days]): [string, string[]] => [
    name,
    carried(oneOffKey("days", name), { days })[0]?.days ?? days.filter((day) => !datesIn(day)),
  ]);
  const lifted: Month = {
    ...month,
    ...dates,
    name: options.name || nextName(month, dates),
    days: month.days && Object.fromEntries(sets),
    people,
    shifts: month.shifts?.map((shift) => carried(oneOffKey("shift", shift.id), shift)[0] ?? shift),
    rules: month.rules?.flatMap(carriedRule),
    pins: month.pins
      ?.filter(({ id }) => answers.get(oneOffKey("pin", id)) !== "drop")
      .flatMap((pin) => regrouped(pin, plan, people, dates)),
    requests: month.requests?.flatMap((request) => {
      const first = people.find(({ id }) => id === request.person)?.from ?? dates.from;
      if ((request.to ?? request.from) < first) return [];
      // Nobody can be given work on a date that is not theirs.
      return request.work && request.from < first ? { ...request, from: first } : request;
    }),
    byImportance: month.byImportance ?? true,
    history: undefined,
    pastLeave: undefined,
    assignments: undefined,
  };

  const stays = ({ id, scheduled }: MonthPerson): boolean =>
    scheduled !== false && (options.continuing?.includes(id) ?? true);
  // A shift that was there only for history's sake is brought back by the new history if that needs it.
  const retired = (days: Selector | undefined): boolean => days?.join() === `!${rangeName(month)}`;
  const next = withoutNames(lifted, {
    people: people.filter((person) => !stays(person)).map(({ id }) => id),
    shifts: month.shifts
      ?.filter(({ id, days }) => answers.get(oneOffKey("shift", id)) === "drop" || retired(days))
      .map(({ id }) => id),
    days: [...usedNames(lifted)].filter((name) => (datesIn(name)?.to ?? dates.from) < dates.from),
  });
  const linked = options.published ? following(next, [options.published]) : next;
  const waits = !options.published && options.follows !== false && month.from < from && from <= month.to;
  return JSON.parse(JSON.stringify(waits ? withLeadIn(next, addDays(month.to, 1)) : linked)) as Month;
}

/** The month's shifts, standing rules, metrics and pins on any other dates, with no people and no one-offs. */
export function movedMonth(plan: Plan<Month>, dates: Dates): Month {
  const oneOffs = oneOffsOf(plan, dates.from).filter(({ answers }) => answers[0] !== "repeat");
  const answers = Object.fromEntries(oneOffs.map(({ key }): [string, Answer] => [key, "drop"]));
  return nextMonth(plan, { dates, answers, continuing: [], follows: false });
}

/** A group is a number of working dates, which changes with the month, and can split in two. */
function regrouped(pin: Pin, plan: Plan<Month>, moved: MonthPerson[], dates: Dates): Pin[] {
  if (pin.group === undefined) return [pin];
  // A group that leave made does not come round again.
  const away = new Set(grantedLeave(plan.problem).map(({ person }) => person));
  const members = new Set(
    plan.grid.people.filter(({ id, group }) => group === pin.group && !away.has(id)).map(({ id }) => id),
  );
  const length = ({ from = dates.from, to = dates.to }: MonthPerson): number =>
    Math.max(0, Math.min(dayNumber(to), dayNumber(dates.to)) - Math.max(dayNumber(from), dayNumber(dates.from)) + 1);
  const groups = [...new Set(moved.filter(({ id }) => members.has(id)).map(length))];
  // A total over one group says nothing about its parts.
  if (pin.of === "total" && groups.length > 1) return [];
  const taken = (group: number): boolean => plan.pins.some(({ id }) => id === `${pin.id}-${group}`);
  return groups.flatMap((group, at) =>
    at && taken(group) ? [] : { ...pin, id: at ? `${pin.id}-${group}` : pin.id, group },
  );
}
