import type { Selector } from "../../problem";
import { tagsOf } from "../../shared/names";
import { daySetNames } from "../day-sets";
import type { Exception, Step } from "../fields";
import type { Month } from "../schema";

/** Keeping a month valid when something that its rules name is taken out. */

const bare = (name: string): string => name.replace(/^!/, "");
const isPlain = (name: string): boolean => !name.startsWith("!");

/** Whatever can hold selectors: a rule, a metric, a pin, a shift or an exception. */
interface Naming {
  who?: Selector;
  shifts?: Selector;
  after?: Selector;
  before?: Selector;
  days?: Selector;
  patterns?: Step[][];
  except?: Exception[];
}

export interface Gone {
  people?: Iterable<string>;
  shifts?: Iterable<string>;
  /** Names in `days`: sets, dates or ranges. */
  days?: Iterable<string>;
}

/** The selector less those names, or null when all that it chose is gone, since an empty one would mean everything. */
function narrowed(selector: Selector, gone: ReadonlySet<string>): Selector | null {
  const kept = selector.filter((name) => !gone.has(bare(name)));
  return selector.some(isPlain) && !kept.some(isPlain) ? null : kept;
}

function without<T extends Naming>(item: T, gone: Record<keyof Gone, ReadonlySet<string>>): T[] {
  const changed: Naming = {};
  const fields = { who: gone.people, shifts: gone.shifts, after: gone.shifts, before: gone.shifts, days: gone.days };
  for (const field of ["who", "shifts", "after", "before", "days"] as const) {
    const kept = item[field] && narrowed(item[field], fields[field]);
    if (kept === null) return [];
    if (kept) changed[field] = kept.length ? kept : undefined;
  }
  if (item.patterns?.length) {
    const stepped = item.patterns.map((steps) =>
      steps.map((step) => (Array.isArray(step) ? narrowed(step, gone.shifts) : step)),
    );
    changed.patterns = stepped.filter((steps): steps is Step[] => !steps.includes(null));
    if (!changed.patterns.length) return [];
  }
  if (item.except) {
    const except = item.except.flatMap((exception) => without(exception, gone));
    changed.except = except.length ? except : undefined;
  }
  return [{ ...item, ...changed }];
}

/** Takes people, shifts or days out of a month, along with whatever was only about them. */
export function withoutNames(month: Month, names: Gone): Month {
  const [people, shifts, days] = [new Set(names.people), new Set(names.shifts), new Set(names.days)];
  const keptPeople = month.people?.filter(({ id }) => !people.has(id));
  // An id that is also a tag still names those who have the tag.
  const untagged = (ids: Set<string>, kept: { id: string; tags?: string[] }[] = []): Set<string> =>
    new Set([...ids].filter((id) => !kept.some((item) => !ids.has(item.id) && item.tags?.includes(id))));
  const gone = { people: untagged(people, keptPeople), shifts: untagged(shifts, month.shifts), days };

  const keptShifts = month.shifts?.filter(({ id }) => !shifts.has(id)).flatMap((shift) => without(shift, gone));
  const lost = (month.shifts ?? []).filter(({ id }) => !shifts.has(id) && !keptShifts?.some((kept) => kept.id === id));
  if (lost.length) return withoutNames(month, { people, days, shifts: [...shifts, ...lost.map(({ id }) => id)] });

  const sets = (given: Month["days"]): Month["days"] =>
    given &&
    Object.fromEntries(
      Object.entries(given).flatMap(([name, set]) => (days.has(name) ? [] : [[name, narrowed(set, days) ?? []]])),
    );
  const metrics = month.metrics?.flatMap((metric) => without(metric, gone));
  const measured = new Set(["denied", ...(metrics ?? []).map(({ id }) => id)]);
  return keepingTags(month, {
    ...month,
    days: sets(month.days),
    people: keptPeople?.map((person) => (person.days ? { ...person, days: sets(person.days) } : person)),
    shifts: keptShifts,
    history: month.history?.filter(({ person, shift }) => !people.has(person) && !shifts.has(shift)),
    requests: month.requests?.filter(({ person }) => !people.has(person)),
    rules: month.rules?.flatMap((rule) => without(rule, gone)),
    metrics,
    pins: month.pins?.filter(({ metric }) => measured.has(metric)).flatMap((pin) => without(pin, gone)),
  });
}

function namesIn({ who, shifts, after, before, days, patterns, except }: Naming): string[] {
  const steps = (patterns ?? []).flat().filter((step) => Array.isArray(step));
  const own = [who, shifts, after, before, days, ...steps].flatMap((selector) => selector ?? []).map(bare);
  return [...own, ...(except ?? []).flatMap(namesIn)];
}

/** Every name that a selector of the month uses. */
export function usedNames({ rules = [], metrics = [], pins = [], shifts = [], people = [], days }: Month): Set<string> {
  const sets = [days, ...people.map((person) => person.days)].flatMap((each) => Object.values(each ?? {}).flat());
  return new Set([...[...rules, ...metrics, ...pins, ...shifts].flatMap(namesIn), ...sets.map(bare)]);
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
