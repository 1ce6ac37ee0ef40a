import type { Entry } from "../../grid";
import type { Breach } from "../../planner";
import { groupBy } from "../../shared/lists";
import { openMonth, type Month, type MonthRule } from "..";
import { grantedLeave } from "../residents";
import { kindOf } from "../rules";
import type { Digest, DutyBreach } from "./types";

const inThePresent = (says: string): string => says.replace(" would have ", " has ").replace(" would work ", " works ");

/** `month` has the end of the months before it as its history. */
export function dutyHoursOf(
  month: Month,
  entries: readonly Entry[],
  roster: Record<string, string>,
  allowed: (breach: Breach) => boolean,
): Digest["dutyHours"] {
  // The rules of a duty-hour set, and any of a program's own that limit work or demand rest.
  const rules = (month.rules ?? []).filter((rule) => !rule.disabled && kindOf(rule).dutyLimit(rule));
  const strict = rules.map((rule) => kindOf(rule).dutyLimit(rule)!);
  // Leave is left out of the dates that hours are averaged over.
  const requests = grantedLeave(month);
  const open = (own: MonthRule[]): ReturnType<typeof openMonth> =>
    openMonth({ ...month, rules: own, metrics: [], pins: [], requests });
  const plan = open(strict);
  const ids = new Set(rules.map(({ id }) => id));
  const all = plan.check(entries).broken.filter(({ id }) => ids.has(id));
  const withExceptions = strict.map((rule, index) => ({ ...rule, except: rules[index]!.except }));
  const standing =
    all.length && rules.some(({ except }) => except?.length) ? open(withExceptions).check(entries).broken : all;
  const keyOf = ({ id, says }: Breach): string => `${id}\n${says}`;
  const unexcused = new Set(standing.map(keyOf));

  const found = all.map((breach) => ({
    person: roster[breach.spots.find(({ person }) => person)?.person ?? ""] ?? "",
    rule: plan.says(breach.id),
    excepted: !unexcused.has(keyOf(breach)) || allowed(breach),
    says: inThePresent(breach.says),
  }));
  const groups = groupBy(found, ({ person, rule, excepted }) => `${person} ${excepted} ${rule}`);
  return {
    rules: plan.rules.map(({ says }) => says),
    hasRuleSet: rules.some(({ ruleSet }) => ruleSet),
    breaches: [...groups.values()].map((group): DutyBreach => ({ ...group[0]!, says: group.map(({ says }) => says) })),
  };
}
