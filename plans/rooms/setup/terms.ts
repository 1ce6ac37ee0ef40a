import type { RoomsRule } from "../rules";
import { isCount } from "../rules/count";
import type { RoomsProblem, Surgeon, Work } from "../schema";
import { idMaker, withTagsDeclared } from "./names";

export const UNITS = ["halfDays", "fullDays"] as const;
export type Unit = (typeof UNITS)[number];
export type Bounds = { min?: number; max?: number };

/** All that a form or a sheet's row says of one surgeon in one room type. */
export interface Terms extends Work, Partial<Record<Unit, Bounds>> {
  /** The room types to which they can go for the afternoon after a morning here. */
  switchesTo: string[];
}

type Count = Extract<RoomsRule, { kind: "count" }>;

/** Whether a rule only bounds one surgeon's time in one room type, and so is part of their terms. */
export function isOwnCount(problem: RoomsProblem, rule: RoomsRule): rule is Count {
  const { who = [], roomTypes = [], days, half, weight, except, disabled, name } = rule;
  if (!isCount(rule) || days?.length || half || weight || except?.length || disabled || name) return false;
  const works = problem.people?.find(({ id }) => id === who[0])?.works;
  return who.length === 1 && roomTypes.length === 1 && !!works && Object.hasOwn(works, roomTypes[0]!);
}

const ownCounts = (problem: RoomsProblem, person: string): Count[] =>
  (problem.rules ?? []).filter((rule): rule is Count => rule.who?.[0] === person && isOwnCount(problem, rule));

const countOf = (counts: Count[], type: string, unit: Unit): Count | undefined =>
  counts.find((rule) => rule.roomTypes?.[0] === type && (rule.unit ?? "halfDays") === unit);

/** The rules that surgeons' terms show, so that a list of rules need not. */
export function rulesInTerms(problem: RoomsProblem): Set<RoomsRule> {
  const shown = (problem.people ?? []).flatMap(({ id, works = {} }) => {
    const counts = ownCounts(problem, id);
    return Object.keys(works).flatMap((type) => UNITS.flatMap((unit) => countOf(counts, type, unit) ?? []));
  });
  return new Set(shown);
}

/** By room type. */
export function termsOf(problem: RoomsProblem, { id, works = {}, switches = [] }: Surgeon): Map<string, Terms> {
  const counts = ownCounts(problem, id);
  return new Map(
    Object.entries(works).map(([type, work]) => {
      const terms: Terms = { ...work, switchesTo: switches.filter(([am]) => am === type).map(([, pm]) => pm) };
      for (const unit of UNITS) {
        const rule = countOf(counts, type, unit);
        if (rule) terms[unit] = { min: rule.min, max: rule.max };
      }
      return [type, terms];
    }),
  );
}

/** The plan with this surgeon, new or not, on these terms and no others. */
export function withTerms(problem: RoomsProblem, surgeon: Surgeon, terms: ReadonlyMap<string, Terms>): RoomsProblem {
  const counts = ownCounts(problem, surgeon.id);
  const types = new Set([...terms.keys(), ...counts.map((rule) => rule.roomTypes![0]!)]);
  const newId = idMaker(problem);
  let { rules = [] } = problem;
  for (const type of types) {
    for (const unit of UNITS) {
      const [was, { min, max } = {}] = [countOf(counts, type, unit), terms.get(type)?.[unit]];
      const stem = {
        kind: "count" as const,
        who: [surgeon.id],
        roomTypes: [type],
        ...(unit === "fullDays" && { unit }),
      };
      if (min === undefined && max === undefined) rules = rules.filter((rule) => rule !== was);
      else if (was) rules = rules.map((rule) => (rule === was ? { ...was, min, max } : rule));
      else rules = [...rules, { id: newId(`${surgeon.id} ${type}`), ...stem, min, max }];
    }
  }
  const works = Object.fromEntries(
    [...terms].map(([type, { rooms, extra, fullDay }]) => [type, { rooms, extra, fullDay }]),
  );
  const switches = [...terms].flatMap(([am, { switchesTo }]) =>
    [...new Set(switchesTo)].filter((pm) => pm !== am && terms.has(pm)).map((pm): [string, string] => [am, pm]),
  );
  const { people = [] } = problem;
  const at = people.findIndex(({ id }) => id === surgeon.id);
  const changed = { ...surgeon, works, switches };
  return withTagsDeclared({ ...problem, rules, people: at < 0 ? [...people, changed] : people.with(at, changed) });
}
