import type { Entry } from "../grid";
import type { Breach, Plan } from "../planner";

/** Lists the breaches of a schedule under one set of rules. */
export type Check = (entries: readonly Entry[]) => Breach[];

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
  /** Whether the verdict has no rule in it, but for `excused` ones. It stops at the first, so it is quicker. */
  allows(after: readonly Entry[], excused?: (breach: Breach) => boolean): boolean;
}

export const breachKey = ({ id, says }: Pick<Breach, "id" | "says">): string => `${id}\n${says}`;

/** A plan's hard rules and granted requests, without its pins. */
export function hardRules(plan: Plan): Check {
  const pins = new Set(plan.pins.map(({ id }) => id));
  return (entries) => plan.check(entries).broken.filter(({ id }) => !pins.has(id));
}

/** Judges changes to `entries` by `plan` and by `others`: the months on either side, and rules added since. */
export function judgeOf(plan: Plan, entries: readonly Entry[], others: readonly Check[] = []): Judge {
  const pins = new Set(plan.pins.map(({ id }) => id));
  const checks: Check[] = [(schedule) => plan.check(schedule).broken, ...others];
  const known = checks.map((check) => new Set(check(entries).map(breachKey)));
  return {
    plan,
    entries,
    from: (schedule) => judgeOf(plan, schedule, others),
    breaches: (schedule) => checks.flatMap((check) => check(schedule)),
    allows: (after, excused) =>
      checks.every((check, i) =>
        check(after).every((one) => (i === 0 && pins.has(one.id)) || known[i]!.has(breachKey(one)) || excused?.(one)),
      ),
    verdict(after) {
      const [own = [], ...rest] = checks.map((check, i) =>
        check(after).filter((one) => !known[i]!.has(breachKey(one))),
      );
      const rules = [...own.filter(({ id }) => !pins.has(id)), ...rest.flat()];
      return {
        rules: [...new Map(rules.map((breach) => [breachKey(breach), breach])).values()],
        pins: own.filter(({ id }) => pins.has(id)),
      };
    },
  };
}

/** Whether a breach points at this person and nobody else. */
export const concernsOnly = ({ spots }: Breach, person: string): boolean =>
  spots.length > 0 && spots.every((spot) => spot.person === person);
