import type { Entry } from "../grid";
import { Faults } from "../shared/faults";
import { groupBy } from "../shared/lists";
import { splitSelector } from "../shared/names";
import { blockList } from "./phrases";
import { kindOf, type YearRule } from "./rules";
import { isAssign } from "./rules/assign";
import { isForbid } from "./rules/forbid";
import { scopeOf } from "./rules/scope";
import type { YearProblem } from "./schema";
import { resolveYear, type Year } from "./year";

/*
 * A leave is one rule: an `assign` of one person to the leave service. All that goes with it is worked out here when
 * the year is opened, so editing or removing that rule leaves nothing behind.
 */

export interface RecordedLeave {
  /** Its rule's. */
  id: string;
  person: string;
  /** In order, and never empty. */
  blocks: string[];
}

/** In a year whose leaves are written out rule by rule, this one keeps everyone else off the leave service. */
export const ONLY_ON_LEAVE = "only-on-leave";

export function leaveService({ services = [], rules = [] }: YearProblem): string | undefined {
  const guard = rules.find(({ id }) => id === ONLY_ON_LEAVE);
  return services.find(({ leave }) => leave)?.id ?? (isForbid(guard) ? guard.services?.[0] : undefined);
}

export const isLeaveRule = (rule: YearRule, service: string | undefined): boolean =>
  isAssign(rule) && rule.services?.length === 1 && rule.services[0] === service;

const inForce = (rule: YearRule): boolean => !rule.disabled && !("weight" in rule && rule.weight);

export function leavesOf(problem: YearProblem): RecordedLeave[] {
  const service = leaveService(problem);
  const rules = (problem.rules ?? []).filter((rule) => isLeaveRule(rule, service) && inForce(rule));
  if (!rules.length) return [];
  const year = resolveYear(problem, new Faults());
  return rules.flatMap((rule) => {
    const scope = scopeOf(year, rule);
    return scope.people.flatMap((person) => {
      const blocks = scope.blocks
        .filter((block) => !scope.waived([person], [block]))
        .map((block) => year.calendar[block]!.id);
      return blocks.length ? [{ id: rule.id, person: year.people.items[person]!.id, blocks }] : [];
    });
  });
}

export function leaveEntries(problem: YearProblem): Entry[] {
  const choice = leaveService(problem) ?? "";
  return leavesOf(problem).flatMap(({ person, blocks }) => blocks.map((period) => ({ person, period, choice })));
}

export interface WithLeaves {
  year: Year;
  rules: YearRule[];
  /** Those who have a leave. */
  excused: string[];
}

/**
 * The year and its rules as its leaves make them. A person may stop a stint early to start theirs, is excused from the
 * year's minimums, and is not held to fixed blocks or pairs meanwhile. Coverage stands, so others move to fill in.
 */
export function applyLeaves(year: Year, problem: YearProblem, faults: Faults): WithLeaves {
  const { services = [], rules = [] } = problem;
  const service = services.findIndex(({ leave }) => leave);
  if (service < 0) return { year, rules, excused: [] };
  checkLeaves(year, problem, service, faults);

  const leaves = leavesOf(problem);
  const blocks = year.people.items.map(
    ({ id }) =>
      new Set(
        leaves.flatMap((leave) => (leave.person === id ? leave.blocks : [])).map((block) => year.blocks.indexOf(block)),
      ),
  );
  const excused = [...new Set(leaves.map(({ person }) => person))];
  const exceptions = leaves.map((leave) => ({ who: [leave.person], blocks: leave.blocks }));
  const eased = (rule: YearRule): YearRule => {
    const waived = { ...rule, except: [...(rule.except ?? []), ...exceptions] };
    return kindOf(rule).onLeave(rule, { people: excused, service: services[service]!.id, waived });
  };
  return {
    excused,
    rules: rules.map(eased),
    year: {
      ...year,
      leave: { service, blocks },
      breaks: year.breaks.map(
        (own, person) => new Set([...own, ...[...blocks[person]!].filter((block) => !blocks[person]!.has(block - 1))]),
      ),
      services: {
        ...year.services,
        // A rule about "any service" is not about leave.
        select: (selector, path) =>
          year.services
            .select(selector, path)
            .filter((index) => index !== service || splitSelector(selector).plain.length),
      },
    },
  };
}

function checkLeaves(year: Year, { services = [], rules = [] }: YearProblem, service: number, faults: Faults): void {
  services.forEach(({ leave, length = 1, startEvery = 1 }, index) => {
    if (leave && index !== service) faults.add(["services", index, "leave"], "a year can have only one leave service");
    else if (leave && length * startEvery > 1)
      faults.add(
        ["services", index],
        "a leave can start and end in any block, so its service takes no length or startEvery",
      );
  });
  rules.forEach((rule, index) => {
    if (!isLeaveRule(rule, services[service]!.id)) return;
    if (rule.who?.length !== 1 || year.people.indexOf(rule.who[0]!) < 0)
      faults.add(["rules", index, "who"], "a leave is one resident's: name exactly one");
  });
}

/** "October to December and May". */
export function blocksSays(problem: YearProblem, blocks: readonly string[]): string {
  const year = resolveYear(problem, new Faults());
  return blockList(year, year.blocks.select([...blocks]));
}

/** By person: the blocks of all their leaves. */
export function blocksOnLeave(problem: YearProblem): Map<string, string[]> {
  const byPerson = groupBy(leavesOf(problem), ({ person }) => person);
  return new Map(
    [...byPerson].map(([person, own]) => [person, [...new Set(own.flatMap(({ blocks }) => blocks))].sort()]),
  );
}
