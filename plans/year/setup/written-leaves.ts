import type { Selector } from "../../problem";
import { sameValue } from "../../shared/equal";
import { isLeaveRule, leaveService, leavesOf, ONLY_ON_LEAVE } from "../leaves";
import type { YearRule } from "../rules";
import { isAssign } from "../rules/assign";
import { isCount } from "../rules/count";
import { isForbid } from "../rules/forbid";
import { isShare } from "../rules/share";
import type { YearProblem } from "../schema";

/*
 * Roundtable 0.1 wrote a leave out: beside its rule, an exception on `only-on-leave` and on each rule in its way, the
 * person's name in every `excused`, and a break. Such a year opens as it is, and is converted when a leave changes.
 */

export const guardOf = ({ rules }: YearProblem): YearRule | undefined =>
  rules?.find((rule) => rule.id === ONLY_ON_LEAVE && isForbid(rule));

const orNothing = <T>(items: T[] | undefined): T[] | undefined => (items?.length ? items : undefined);

/** A changed year with its leaves as one rule each, if the change touches leaves that were written out. */
export function withLeavesConverted(before: YearProblem, after: YearProblem): YearProblem {
  const guards = [before, after].flatMap((problem) => guardOf(problem) ?? []);
  const service = leaveService(after) ?? leaveService(before);
  if (!guards.length || !after.services?.some(({ id }) => id === service)) return after;
  if (sameValue(guardOf(before), guardOf(after)) && sameValue(leavesOf(before), leavesOf(after))) return after;

  // The guard lists what each leave wrote, even one whose rule is gone.
  const written = guards.flatMap((guard) => guard.except ?? []).filter(({ who }) => who?.length === 1);
  const people = new Set(written.map(({ who }) => who![0]));
  const unspared = <T extends { id: string; services?: Selector }>(item: T): T =>
    item.services?.includes(`!${service}`)
      ? { ...item, services: orNothing(item.services.filter((name) => name !== `!${service}`)) }
      : item;
  const restored = (rule: YearRule): YearRule => {
    if (isCount(rule)) return { ...rule, excused: orNothing(rule.excused?.filter((person) => !people.has(person))) };
    if (!isShare(rule) && (!isAssign(rule) || isLeaveRule(rule, service))) return rule;
    return {
      ...rule,
      except: orNothing(rule.except?.filter((one) => !written.some((other) => sameValue(one, other)))),
    };
  };
  const isWritten = (person: string, block: string): boolean =>
    written.some(({ who, blocks }) => who![0] === person && blocks?.[0] === block);
  return {
    ...after,
    services: after.services.map((each) =>
      each.id === service ? { ...each, length: undefined, startEvery: undefined, leave: true } : each,
    ),
    people: after.people?.map((person) => ({
      ...person,
      breaks: orNothing(person.breaks?.filter((block) => !isWritten(person.id, block))),
    })),
    rules: after.rules?.filter((rule) => rule !== guardOf(after)).map((rule) => unspared(restored(rule))),
    metrics: after.metrics?.map(unspared),
  };
}
