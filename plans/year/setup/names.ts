import {
  idOf,
  namesIn,
  narrowed,
  PIN_REFERENCES,
  selectorOf,
  type Keeps,
  type Reference,
  type References,
} from "../../shared/references";
import { kindOf } from "../rules";
import { SELECTORS } from "../rules/fields";
import type { YearPerson, YearProblem, YearRequest } from "../schema";

/** Keeping a year valid as people, services and blocks come and go. */

export type NamedList = "people" | "services" | "blocks";

/** A request keeps a selector that has nothing left to leave out, since it may be all that says what kind it is. */
const asked =
  (list: NamedList): Reference<string[]> =>
  (selector, keeps) => {
    const kept = selectorOf(list)(selector, keeps);
    return kept === undefined ? [] : kept;
  };
const REQUEST_REFERENCES: References<YearRequest> = {
  person: idOf("people"),
  block: idOf("blocks"),
  service: idOf("services"),
  blocks: asked("blocks"),
  services: asked("services"),
};
const PERSON_REFERENCES: Partial<References<YearPerson>> = {
  breaks: (breaks, keeps) => breaks.filter((block) => keeps("blocks", block)),
  done: (done, keeps) => Object.fromEntries(Object.entries(done).filter(([service]) => keeps("services", service))),
};

/** The year without these items, their requests, and whatever was about them alone. */
export function withoutNames(problem: YearProblem, list: NamedList, ids: readonly string[]): YearProblem {
  const gone = new Set(ids);
  const keeps: Keeps = (of, name) => of !== list || !gone.has(name);
  const metrics = problem.metrics?.flatMap((metric) => narrowed(metric, SELECTORS, keeps) ?? []);
  const measured = new Set(["denied", ...(metrics ?? []).map(({ id }) => id)]);
  const people = problem.people?.map((person) => narrowed(person, PERSON_REFERENCES, keeps)!);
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
    requests: problem.requests?.flatMap((request) => narrowed(request, REQUEST_REFERENCES, keeps) ?? []),
  });
}

/** Declares each name that a selector uses and nothing has, as when the last holder of a tag loses it. */
export function declareTags(problem: YearProblem): YearProblem {
  const { rules = [], pins = [], metrics = [], requests = [], tags = [] } = problem;
  const used = [
    ...rules.flatMap((rule) => namesIn(rule, kindOf(rule).refers)),
    ...[...pins, ...metrics, ...requests].flatMap((item) => namesIn(item, SELECTORS)),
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
