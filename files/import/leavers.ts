import type { Problem, Selector } from "@/plans/problem";
import { isRecord } from "@/plans/shared/faults";
import { splitSelector } from "@/plans/shared/names";
import { counted } from "@/plans/shared/words";
import { tagsOf } from "@/plans/shared/names";
import type { ImportRun } from "./run";

const NAMING_LISTS = ["rules", "pins", "metrics"] as const;

interface Naming {
  id: string;
  who?: Selector;
  except?: { who?: Selector }[];
}

const bare = (name: string): string => name.replace(/^!/, "");

/** The ids and tags of people that a rule, pin or metric mentions. */
export const namedBy = (item: Naming): string[] =>
  [item, ...(item.except ?? [])].flatMap(({ who }) => who ?? []).map(bare);

export const namingItems = (problem: Problem): Naming[] =>
  NAMING_LISTS.flatMap((list): Naming[] => problem[list] ?? []);

/** Every name in any selector of the rules, pins and metrics. */
function selectorNames(value: unknown, names = new Set<string>()): Set<string> {
  if (!isRecord(value)) return names;
  for (const inner of Object.values(value)) {
    if (Array.isArray(value) && typeof inner === "string") names.add(bare(inner));
    else selectorNames(inner, names);
  }
  return names;
}

/** The tags and own day sets that a problem's people have. */
function heldNames(problem: Problem): Set<string> {
  const people: { tags?: string[]; site?: string; days?: object }[] = problem.people ?? [];
  return new Set(people.flatMap((person) => [...tagsOf(person), ...Object.keys(person.days ?? {})]));
}

/** Without its last plain name a selector would mean everyone, so there is then nothing left of the item. */
function without<T extends { who?: Selector }>(item: T, gone: ReadonlySet<string>): T[] {
  if (!item.who?.some((name) => gone.has(bare(name)))) return [item];
  const who = item.who.filter((name) => !gone.has(bare(name)));
  return splitSelector(item.who).plain.length && !splitSelector(who).plain.length ? [] : [{ ...item, who }];
}

/** Keeps a problem valid after people have left it: their requests go, and a tag that nobody has now is declared. */
export function afterLeavers<P extends Problem>(before: P, after: P, run: ImportRun): P {
  if (before.people === after.people) return after;
  const people: { id: string; scheduled?: boolean }[] = after.people ?? [];
  const present = new Set(people.map(({ id }) => id));
  const working = new Set(people.filter(({ scheduled }) => scheduled !== false).map(({ id }) => id));
  const gone = new Set((before.people ?? []).map(({ id }) => id).filter((id) => !present.has(id)));
  const problem = { ...after };

  for (const { id, name = id } of before.people ?? []) {
    const theirs = working.has(id) ? [] : (problem.requests ?? []).filter(({ person }) => person === id);
    if (!theirs.length) continue;
    run.note(name, `is no longer listed, which removes ${counted(theirs.length, "request")}`);
    problem.requests = problem.requests?.filter(({ person }) => person !== id);
  }
  for (const list of NAMING_LISTS) {
    const items: Naming[] | undefined = problem[list];
    if (!items?.some((item) => namedBy(item).some((name) => gone.has(name)))) continue;
    const left = items
      .flatMap((item) => without(item, gone))
      .map((item) => (item.except ? { ...item, except: item.except.flatMap((each) => without(each, gone)) } : item));
    Object.assign(problem, { [list]: left });
  }
  const lostMetrics = after.metrics?.filter(({ id }) => !problem.metrics?.some((metric) => metric.id === id)) ?? [];
  if (lostMetrics.length)
    problem.pins = problem.pins?.filter((pin) => !lostMetrics.some(({ id }) => id === pin.metric));

  const [held, used] = [heldNames(problem), selectorNames(namingItems(problem))];
  const lost = [...heldNames(before)].filter(
    (name) => used.has(name) && !held.has(name) && !problem.tags?.includes(name),
  );
  for (const name of lost) run.note(`"${name}"`, "is used by a rule, pin or metric, and now applies to nobody");
  return lost.length ? { ...problem, tags: [...(problem.tags ?? []), ...lost] } : problem;
}
