import type { Plan } from "../../planner";
import type { Selector } from "../../problem";
import { describeDays } from "../../shared/days";
import { capital, listed } from "../../shared/words";
import type { Exception } from "../fields";
import type { Month, MonthRule } from "../schema";
import { datesIn } from "./month-dates";

/** `keep` leaves its dates as they are, and `repeat` moves them into the new month. */
export type Answer = "drop" | "keep" | "repeat";

/** Something that was made for certain dates or certain people, and so may not belong in the next month. */
export interface OneOff {
  key: string;
  says: string;
  /** The answers that make sense, the likeliest first. */
  answers: Answer[];
}

export const oneOffKey = (kind: "rule" | "shift" | "days" | "pin", id: string, exception?: number): string =>
  [kind, id, exception ?? ""].join("\n");

const plainDates = (days: Selector | undefined): { from: string; to: string }[] =>
  (days ?? []).flatMap((name) => (name.startsWith("!") ? [] : (datesIn(name) ?? [])));

/** `nextFrom` is the first date of the new month. */
export function oneOffsOf(plan: Plan<Month>, nextFrom: string): OneOff[] {
  const month = plan.problem;
  const names = new Map(month.people?.map(({ id, name }) => [id, name || id]));
  const named = (who: Selector | undefined): string[] => (who ?? []).flatMap((name) => names.get(name) ?? []);
  const ask = (key: string, says: string, { who, days }: { who?: Selector; days?: Selector }): OneOff[] => {
    const dates = plainDates(days);
    if (!dates.length) return named(who).length ? [{ key, says, answers: ["keep", "drop"] }] : [];
    const lasts =
      dates.some(({ to }) => to >= nextFrom) || dates.length < (days ?? []).filter((d) => d[0] !== "!").length;
    return [{ key, says, answers: lasts ? ["keep", "drop", "repeat"] : ["drop", "repeat"] }];
  };

  const ofRule = (rule: MonthRule, at: number): OneOff[] => {
    const { says, meaning } = plan.rules[at]!;
    // An exception for dates that are past just lapses.
    const standing = (exception: Exception, index: number): OneOff[] => {
      const whom = listed(named(exception.who));
      const key = oneOffKey("rule", rule.id, index);
      return whom && !plainDates(exception.days).length ? ask(key, `${whom}: excused from “${says}”`, exception) : [];
    };
    const own = ask(oneOffKey("rule", rule.id), says === meaning ? says : `${says}. ${meaning}`, rule);
    return [...own, ...(rule.except ?? []).flatMap(standing)];
  };

  const ofSet = ([name, days]: [string, string[]]): OneOff[] => {
    const dates = plainDates(days);
    if (!dates.length) return [];
    const atEdge = dates.every(({ from, to }) => from < to && (from === month.from || to === month.to));
    const answers: Answer[] = atEdge && !/holiday/i.test(name) ? ["repeat", "keep"] : ["keep", "repeat"];
    const lasts = dates.some(({ to }) => to >= nextFrom);
    const says = `Days named “${name}”: ${describeDays(days).replace(/^on /, "")}`;
    return [{ key: oneOffKey("days", name), says, answers: answers.map((a) => (a === "keep" && !lasts ? "drop" : a)) }];
  };

  return [
    ...(month.rules ?? []).flatMap(ofRule),
    ...(month.shifts ?? []).flatMap(({ id, name, days }) =>
      ask(oneOffKey("shift", id), `${capital(name || id)} runs ${describeDays(days)}`, { days }),
    ),
    ...plan.pins.flatMap(({ id, says, pin }) => ask(oneOffKey("pin", id), says, pin)),
    ...Object.entries(month.days ?? {}).flatMap(ofSet),
  ];
}
