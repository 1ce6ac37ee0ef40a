import { namesIn, narrowed, PIN_REFERENCES, type Keeps } from "../../shared/references";
import { kindOf } from "../rules";
import { SELECTORS } from "../rules/fields";
import type { YearProblem } from "../schema";

/** Keeping a year valid as people, services and blocks come and go. */

export type NamedList = "people" | "services" | "blocks";
const REFERENCE = { people: "person", services: "service", blocks: "block" } as const;

/** The year without these items, their requests, and whatever was about them alone. */
export function withoutNames(problem: YearProblem, list: NamedList, ids: readonly string[]): YearProblem {
  const gone = new Set(ids);
  const keeps: Keeps = (of, name) => of !== list || !gone.has(name);
  const metrics = problem.metrics?.flatMap((metric) => narrowed(metric, SELECTORS, keeps) ?? []);
  const measured = new Set(["denied", ...(metrics ?? []).map(({ id }) => id)]);
  const people = problem.people?.map((person) =>
    list === "blocks" && person.breaks ? { ...person, breaks: person.breaks.filter((id) => !gone.has(id)) } : person,
  );
  const items: { id: string }[] = (list === "people" ? people : problem[list]) ?? [];
  return declareTags({
    ...problem,
    people,
    metrics,
    [list]: items.filter(({ id }) => !gone.has(id)),
    rules: problem.rules?.flatMap((rule) => narrowed(rule, kindOf(rule).refers, keeps) ?? []),
    pins: problem.pins
      ?.flatMap((pin) => narrowed(pin, PIN_REFERENCES, keeps) ?? [])
      .filter((pin) => measured.has(pin.metric)),
    requests: problem.requests?.filter((request) => !gone.has(request[REFERENCE[list]])),
  });
}

/** Declares each name that a selector uses and nothing has, as when the last holder of a tag loses it. */
export function declareTags(problem: YearProblem): YearProblem {
  const { rules = [], pins = [], metrics = [], tags = [] } = problem;
  const used = [
    ...rules.flatMap((rule) => namesIn(rule, kindOf(rule).refers)),
    ...[...pins, ...metrics].flatMap((item) => namesIn(item, SELECTORS)),
  ];
  const missing = (["people", "services", "blocks"] as const).flatMap((list) => {
    const held = new Set([...tags, ...(problem[list] ?? []).flatMap(({ id, tags = [] }) => [id, ...tags])]);
    return used.filter((use) => use.list === list && !held.has(use.name)).map(({ name }) => name);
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
