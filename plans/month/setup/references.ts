import type { NameList } from "../../shared/blanks";
import { tagsOf, type Named } from "../../shared/names";
import { namesIn, narrowed, type Keeps } from "../../shared/references";
import { daySetNames } from "../day-sets";
import { SELECTORS } from "../fields";
import { metricKindOf } from "../metrics";
import { kindOf } from "../rules";
import type { Month } from "../schema";

/** Keeping a month valid when something that its rules name is taken out. */

const bare = (name: string): string => name.replace(/^!/, "");

export interface Gone {
  people?: Iterable<string>;
  shifts?: Iterable<string>;
  /** Names in `days`: sets, dates or ranges. */
  days?: Iterable<string>;
}

/** Takes people, shifts or days out of a month, along with whatever was only about them. */
export function withoutNames(month: Month, names: Gone): Month {
  const [people, shifts, days] = [new Set(names.people), new Set(names.shifts), new Set(names.days)];
  const keptPeople = month.people?.filter(({ id }) => !people.has(id));
  // An id that is also a tag still names those who have the tag.
  const untagged = (ids: Set<string>, kept: Named[] = []): Set<string> =>
    new Set([...ids].filter((id) => !kept.some((item) => !ids.has(item.id) && tagsOf(item).includes(id))));
  const gone: Partial<Record<NameList, Set<string>>> = {
    people: untagged(people, keptPeople),
    shifts: untagged(shifts, month.shifts),
    days,
  };
  const stays: Keeps = (list, name) => list === "rules" || !gone[list]?.has(name);
  const rules = month.rules?.flatMap((rule) => narrowed(rule, kindOf(rule).refers, stays) ?? []);
  const ruleIds = new Set(rules?.map(({ id }) => id));
  const keeps: Keeps = (list, name) => (list === "rules" ? ruleIds.has(name) : stays(list, name));
  const without = <T extends object>(item: T, references: object): T[] => {
    const kept = narrowed(item, references, keeps);
    return kept ? [kept] : [];
  };

  const keptShifts = month.shifts?.filter(({ id }) => !shifts.has(id)).flatMap((shift) => without(shift, SELECTORS));
  const lost = (month.shifts ?? []).filter(({ id }) => !shifts.has(id) && !keptShifts?.some((kept) => kept.id === id));
  if (lost.length) return withoutNames(month, { people, days, shifts: [...shifts, ...lost.map(({ id }) => id)] });

  const sets = (given: Month["days"]): Month["days"] =>
    given &&
    Object.fromEntries(
      Object.entries(given).flatMap(([name, set]) =>
        days.has(name) ? [] : [[name, SELECTORS.days(set, keeps) ?? []]],
      ),
    );
  const metrics = month.metrics?.flatMap((metric) => without(metric, metricKindOf(metric).refers));
  const measured = new Set(["denied", ...(metrics ?? []).map(({ id }) => id)]);
  return keepingTags(month, {
    ...month,
    days: sets(month.days),
    people: keptPeople?.map((person) => (person.days ? { ...person, days: sets(person.days) } : person)),
    shifts: keptShifts,
    history: month.history?.filter(({ person, shift }) => !people.has(person) && !shifts.has(shift)),
    pastLeave: month.pastLeave?.filter(({ person }) => !people.has(person)),
    requests: month.requests
      ?.filter(({ person }) => !people.has(person))
      .flatMap((request) => without(request, SELECTORS)),
    rules,
    metrics,
    pins: month.pins?.filter(({ metric }) => measured.has(metric)).flatMap((pin) => without(pin, SELECTORS)),
  });
}

/** Takes rules out of a month, along with the metrics that are about them and the pins on those. */
export const withoutRules = (month: Month, ids: readonly string[]): Month =>
  withoutNames({ ...month, rules: month.rules?.filter(({ id }) => !ids.includes(id)) }, {});

/** Every name that the month's rules, metrics, pins, requests and shifts use, with the list that it is of. */
export function usesIn({
  rules = [],
  metrics = [],
  pins = [],
  requests = [],
  shifts = [],
}: Month): ReturnType<typeof namesIn> {
  return [
    ...rules.flatMap((rule) => namesIn(rule, kindOf(rule).refers)),
    ...metrics.flatMap((metric) => namesIn(metric, metricKindOf(metric).refers)),
    ...[...pins, ...requests, ...shifts].flatMap((item) => namesIn(item, SELECTORS)),
  ];
}

/** Every name that a selector of the month uses. */
export function usedNames(month: Month): Set<string> {
  const sets = [month, ...(month.people ?? [])].flatMap(({ days }) => Object.values(days ?? {}).flat());
  const used = usesIn(month).filter(({ list }) => list !== "rules");
  return new Set([...used.map(({ name }) => name), ...sets.map(bare)]);
}

/** Declares each tag or day set that a selector still uses, though the last who had it in `before` is gone. */
export function keepingTags(before: Month, after: Month): Month {
  const held = (month: Month): Set<string>[] => [
    new Set((month.people ?? []).flatMap((item) => (month === after ? [item.id, ...tagsOf(item)] : tagsOf(item)))),
    new Set((month.shifts ?? []).flatMap((item) => (month === after ? [item.id, ...tagsOf(item)] : tagsOf(item)))),
    new Set(daySetNames(month)),
  ];
  const [used, now] = [usedNames(after), held(after)];
  const orphans = held(before).flatMap((names, at) =>
    [...names].filter((name) => used.has(name) && !now[at]!.has(name)),
  );
  return orphans.length ? { ...after, tags: [...new Set([...(after.tags ?? []), ...orphans])] } : after;
}
