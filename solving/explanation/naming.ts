import type { Spot } from "@/plans/grid";
import type { Label } from "@/engine/model/types";
import type { Plan } from "@/plans/planner";
import { dateRange, longDate, shortDate } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { counted, listed } from "@/plans/shared/words";
import { LOCKS, PAST } from "../types";

/* The words for rules, people, periods and choices inside an explanation. */

/** The id of the rows that `whyNot` adds for the assignments asked about. */
export const WANTED = "wanted-assignment";

/** Dates are shorter than the names of blocks, so more of them fit a sentence. */
const MOST_DATES = 5;

export const unique = <T>(items: Iterable<T | undefined>): T[] =>
  [...new Set(items)].filter((item) => item !== undefined);

export const sentenceOf = (plan: Plan, id: string): string =>
  id === LOCKS ? "The locked cells stay" : id === PAST ? "What has already happened stays" : plan.says(id);

export function spotOf({ grid }: Plan, { person, period, choice }: Label): Spot {
  return {
    ...(person !== undefined && { person: grid.people[person]!.id }),
    ...(period !== undefined && { period: grid.periods[period]!.id }),
    ...(choice !== undefined && { choice: grid.choices[choice]!.id }),
  };
}

export const nameOf = (plan: Plan, person: string): string =>
  plan.grid.people.find(({ id }) => id === person)?.name ?? person;

/** Rules and pins by their sentences, and all the requests as one item. */
export function subjects(plan: Plan, ids: readonly string[]): string[] {
  const requests = plan.requests.filter(({ id }) => ids.includes(id));
  const others = ids.filter((id) => !requests.some((request) => request.id === id));
  const named = others.map((id) => {
    if (id === LOCKS) return "the locked cells";
    if (id === PAST) return "what has already happened";
    if (id === WANTED) return "this change";
    return `${plan.pins.some((pin) => pin.id === id) ? "the pin " : ""}“${plan.says(id)}”`;
  });
  if (!requests.length) return named;
  const whose = listed(unique(requests.map(({ person }) => nameOf(plan, person))), "and", 4);
  const granted = requests.every(({ status }) => status === "granted") ? "granted " : "";
  return [...named, `the ${granted}${requests.length > 1 ? "requests" : "request"} of ${whose}`];
}

/** The tag that exactly the `chosen` have, of all those in `among`. */
export function tagOf(
  chosen: ReadonlySet<string>,
  among: readonly { id: string; tags: string[] }[],
): string | undefined {
  const tags = among.find(({ id }) => chosen.has(id))?.tags ?? [];
  return tags.find((tag) => among.every((item) => item.tags.includes(tag) === chosen.has(item.id)));
}

/** "Ana and Ben", "the 8 senior residents", "all 18 residents". */
export function peopleWords(plan: Plan, ids: readonly string[]): string {
  const { people } = plan.grid;
  const { many } = plan.words.person;
  if (ids.length > 3 && ids.length === people.length) return `all ${ids.length} ${many}`;
  const tag = ids.length > 3 && tagOf(new Set(ids), people);
  const names = people.filter(({ id }) => ids.includes(id)).map(({ name }) => name);
  return tag ? `the ${ids.length} ${tag} ${many}` : listed(names, "and", 4);
}

/**
 * With its preposition: "on Monday, Jan 11", "on Jan 3 to 9", "on Feb 2 (morning) and Feb 4", "in Block 4". Empty for
 * none, or for most of the plan unless they are no more than `mostNamed`.
 */
export function periodWords(plan: Plan, ids: readonly string[], mostNamed = 3): string {
  const { periods } = plan.grid;
  const chosen = periods.filter(({ id }) => ids.includes(id));
  const [first, last] = [chosen[0], chosen.at(-1)];
  if (!first || !last || chosen.length > Math.max(3, mostNamed, 0.75 * periods.length)) return "";
  const on = first.from === first.to ? "on" : "in";
  if (chosen.length === 1) return `${on} ${first.name}`;
  const howMany = counted(chosen.length, plan.words.period);
  const unbroken = chosen.length > 2 && periods.indexOf(last) - periods.indexOf(first) + 1 === chosen.length;
  const between = `${on} ${howMany} between ${shortDate(first.from)} and ${shortDate(last.to)}`;
  if (on === "in") {
    if (unbroken) return `in the ${howMany} from ${shortDate(first.from)} to ${shortDate(last.to)}`;
    return chosen.length <= mostNamed ? `in ${listed(chosen.map(({ name }) => name))}` : between;
  }
  const dates = [...groupBy(chosen, ({ from }) => from)].map(([date, own]) => {
    const whole = own.length === periods.filter(({ from }) => from === date).length;
    const parts = own.map(({ name }) => name.replace(`${longDate(date)}, `, ""));
    return whole ? shortDate(date) : `${shortDate(date)} (${listed(parts)})`;
  });
  if (unbroken && !dates.some((date) => date.endsWith(")"))) return `on ${dateRange(first.from, last.to)}`;
  const most = Math.max(mostNamed, MOST_DATES);
  return dates.length <= most ? `on ${listed(dates, "and", most)}` : between;
}

/** "for Ana and Ben on Monday, Jan 4", "for Ana on Jan 4, Jan 5 and Jan 7, and for Ben on Friday, Jan 8". */
export function placeWords(plan: Plan, spots: readonly Spot[]): string {
  const byPeriod = [...groupBy(spots, ({ period }) => period)].map(([period, own]) => {
    const people = unique(own.map(({ person }) => person));
    return { period, whom: people.length ? `for ${peopleWords(plan, people)}` : "" };
  });
  const clauses = [...groupBy(byPeriod, ({ whom }) => whom)].map(([whom, own]) =>
    `${whom} ${periodWords(plan, unique(own.map(({ period }) => period)), own.length)}`.trim(),
  );
  return clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1)}` : (clauses[0] ?? "");
}
