import { entryDifference } from "../../drafts";
import type { Entry } from "../../grid";
import { breachKey, hardRules, withoutPins, type Check } from "../../hard-rules";
import type { Breach, Plan } from "../../planner";
import { isMonth, openMonth } from "..";
import { kindOf } from "../rules";
import { withoutNames } from "../setup/references";

/** What a change would add to the schedule's breaches. Those that it already has were allowed when it was published. */
export interface Verdict {
  /** Hard rules and granted requests. */
  rules: Breach[];
  pins: Breach[];
}

export interface Judge {
  plan: Plan;
  entries: readonly Entry[];
  /** The same judge, of changes to another schedule. */
  from(entries: readonly Entry[]): Judge;
  /** All of them, old and new. */
  breaches: Check;
  verdict(after: readonly Entry[]): Verdict;
  /**
   * Whether the verdict would have no rule in it, but for `excused` ones. Most changes fail on the own shifts of one
   * of `people`, and those are quick to check alone, so they come first.
   */
  allows(after: readonly Entry[], people: readonly string[], excused?: (breach: Breach) => boolean): boolean;
}

/** The rules of a month that one person keeps or breaks whatever the others do: all but `cover`. */
function ownRules(plan: Plan, person: string): Check {
  const whole = withoutPins(plan);
  if (!isMonth(whole)) return () => [];
  const { people = [], rules = [] } = whole.problem;
  const others = people.map(({ id }) => id).filter((id) => id !== person);
  const alone = openMonth(
    withoutNames(
      { ...whole.problem, rules: rules.filter((rule) => !kindOf(rule).loosening.staffs) },
      { people: others },
    ),
  );
  return (entries) => alone.check(entries.filter((entry) => entry.person === person)).broken;
}

/**
 * The breaches that a schedule has and `before` has not. One more shift during leave that is broken already reads the
 * same, so a breach also counts where the new entries would cause it by themselves.
 */
function addedTo(before: readonly Entry[], check: Check): Check {
  let known: Set<string> | undefined;
  let whenEmpty: Set<string> | undefined;
  const keysOf = (entries: readonly Entry[]): Set<string> => new Set(check(entries).map(breachKey));
  return (after) => {
    let added: Entry[] | undefined;
    let alone: Set<string> | undefined;
    return check(after).filter((breach) => {
      const key = breachKey(breach);
      if (!(known ??= keysOf(before)).has(key)) return true;
      added ??= entryDifference(before, after).added;
      if (!added.some(({ person }) => concernsOnly(breach, person))) return false;
      return (alone ??= keysOf(added)).has(key) && !(whenEmpty ??= keysOf([])).has(key);
    });
  };
}

/** Judges changes to `entries` by `plan` and by `others`: the months on either side, and rules added since. */
export function judgeOf(plan: Plan, entries: readonly Entry[], others: readonly Check[] = []): Judge {
  const pinIds = new Set(plan.pins.map(({ id }) => id));
  const pins: Check = (schedule) => plan.check(schedule).broken.filter(({ id }) => pinIds.has(id));
  const rules = [hardRules(plan), ...others];
  const [addedPins, addedRules] = [addedTo(entries, pins), rules.map((check) => addedTo(entries, check))];
  const own = new Map<string, Check>();
  const addedFor = (person: string): Check =>
    own.get(person) ?? own.set(person, addedTo(entries, ownRules(plan, person))).get(person)!;
  return {
    plan,
    entries,
    from: (schedule) => judgeOf(plan, schedule, others),
    breaches: (schedule) => [pins, ...rules].flatMap((check) => check(schedule)),
    verdict(after) {
      const broken = addedRules.flatMap((check) => check(after));
      return {
        rules: [...new Map(broken.map((breach) => [breachKey(breach), breach])).values()],
        pins: addedPins(after),
      };
    },
    allows(after, people, excused = () => false) {
      const passes = (check: Check): boolean => check(after).every(excused);
      return people.every((person) => passes(addedFor(person))) && addedRules.every(passes);
    },
  };
}

/** Whether a breach points at this person and nobody else. */
export const concernsOnly = ({ spots }: Breach, person: string): boolean =>
  spots.length > 0 && spots.every((spot) => spot.person === person);
