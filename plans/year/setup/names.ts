import type { Selector } from "../../problem";
import { splitSelector } from "../../shared/names";
import type { YearRule } from "../rules";
import type { YearProblem } from "../schema";

/** Keeping a year valid as people, services and blocks come and go. */

export type NamedList = "people" | "services" | "blocks";
const SELECTOR = { people: "who", services: "services", blocks: "blocks" } as const;
const REFERENCE = { people: "person", services: "service", blocks: "block" } as const;

type Selecting = { who?: Selector; services?: Selector; blocks?: Selector; except?: Selecting[] };

const bare = (name: string): string => name.replace(/^!/, "");

/** The year without these items, their requests, and whatever was about them alone. */
export function withoutNames(problem: YearProblem, list: NamedList, ids: readonly string[]): YearProblem {
  const gone = new Set(ids);
  const field = SELECTOR[list];
  // Without its last plain name a selector would mean everything, so its holder goes too.
  const prune = <T extends Selecting>(item: T): T[] => {
    const left = item[field]?.filter((name) => !gone.has(bare(name)));
    if (splitSelector(item[field]).plain.length && !splitSelector(left).plain.length) return [];
    return [{ ...item, ...(left && { [field]: left }), ...(item.except && { except: item.except.flatMap(prune) }) }];
  };
  const pruneFields = (rule: YearRule): YearRule[] => {
    if (list === "people" && rule.kind === "count" && rule.excused)
      return [{ ...rule, excused: rule.excused.filter((person) => !gone.has(person)) }];
    if (list !== "services") return [rule];
    if (rule.kind === "before") return gone.has(rule.first) || gone.has(rule.then) ? [] : [rule];
    if (rule.kind !== "share") return [rule];
    return [{ ...rule, pairs: rule.pairs?.filter((pair) => !pair.some((service) => gone.has(service))) }];
  };
  const metrics = problem.metrics?.flatMap(prune);
  const measured = new Set(["denied", ...(metrics ?? []).map(({ id }) => id)]);
  const people = problem.people?.map((person) =>
    list === "blocks" && person.breaks ? { ...person, breaks: person.breaks.filter((id) => !gone.has(id)) } : person,
  );
  const items: { id: string }[] = (list === "people" ? people : problem[list]) ?? [];
  return declareTags({
    ...{ ...problem, people, metrics },
    [list]: items.filter(({ id }) => !gone.has(id)),
    rules: problem.rules?.flatMap(prune).flatMap(pruneFields),
    pins: problem.pins?.flatMap(prune).filter((pin) => measured.has(pin.metric)),
    requests: problem.requests?.filter((request) => !gone.has(request[REFERENCE[list]])),
  });
}

/** Declares each name that a selector uses and nothing has, as when the last holder of a tag loses it. */
export function declareTags(problem: YearProblem): YearProblem {
  const { rules = [], pins = [], metrics = [], tags = [] } = problem;
  const selecting = [...rules, ...pins, ...metrics].flatMap((item: Selecting) => [item, ...(item.except ?? [])]);
  const missing = (["people", "services", "blocks"] as const).flatMap((list) => {
    const held = new Set([...tags, ...(problem[list] ?? []).flatMap(({ id, tags = [] }) => [id, ...tags])]);
    return selecting
      .flatMap((item) => item[SELECTOR[list]] ?? [])
      .flatMap((name) => (held.has(bare(name)) ? [] : bare(name)));
  });
  return missing.length ? { ...problem, tags: [...new Set([...tags, ...missing])] } : problem;
}

/** An id made from a name, that nothing in the year has as an id or a tag. */
export function unusedId(problem: YearProblem, name: string): string {
  const { people = [], services = [], blocks, rules = [], pins = [], requests = [], tags = [] } = problem;
  const items: { id: string; tags?: string[] }[] = [...people, ...services, ...blocks, ...rules, ...pins, ...requests];
  const taken = new Set([...tags, "built-in", ...items.flatMap(({ id, tags = [] }) => [id, ...tags])]);
  const stem = (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["unnamed"]).join("-").slice(0, 60);
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}
