import { HOUR } from "../../shared/dates";
import type { Path } from "../../shared/faults";
import type { Interval, Slot } from "../calendar";
import type { Context } from "../context";
import { isSlot, type Work } from "../duty-periods";
import { NEVER } from "../exceptions";
import type { Resident } from "../residents";
import type { RestRule } from "./rest";
import { scopeOf, type Scope } from "./rule";

/** What the fields of a `rest` rule mean, for its check and its rows. */
export interface RestTerms extends Scope {
  rule: RestRule;
  /** The shifts that earn rest by themselves, and make the runs of `afterRun`. */
  after: Set<number>;
  before: Set<number>;
  /** On either side. Standby is work only if it is among these. */
  named: Set<number>;
  /** Whether a duty period that holds this work earns rest, if it is long enough. */
  earns(work: Work): boolean;
  /** Whether one that holds this must wait for it. */
  awaits(resident: Resident): (work: Work) => boolean;
  /** The instant at which the rest after some work is over. */
  restedAt(work: Interval): number;
  /** Whether one shift follows another too soon, `afterRun` aside. */
  tooSoon(resident: Resident): (a: Slot, b: Slot) => boolean;
}

/** Whether a duty stands on the earlier side, and on the later. It does where nothing narrows that side. */
export const dutySides = (rule: RestRule): [boolean, boolean] => [
  !rule.after?.length && rule.longerThan === undefined && !rule.afterRun,
  !rule.before?.length,
];

export function restTerms(rule: RestRule, context: Context, path: Path): RestTerms {
  const scope = scopeOf(context, rule, path);
  const selected = context.which(rule.after, [...path, "after"]);
  const after = context.which(rule.after, undefined, rule.longerThan);
  const before = context.which(rule.before, [...path, "before"]);
  const [dutyEarns, dutyAwaits] = dutySides(rule);
  const restedAt: RestTerms["restedAt"] = ({ start, end }) =>
    end + Math.max(Math.round(rule.hours * HOUR), rule.asLongAsShift ? end - start : 0);
  const awaits: RestTerms["awaits"] = (resident) => {
    const onDay = scope.days(resident);
    return (work) => (isSlot(work) ? before.has(work.shift) : dutyAwaits) && onDay(work.day);
  };
  return {
    ...scope,
    rule,
    after,
    before,
    named: new Set([...selected, ...before]),
    earns: (work) => (isSlot(work) ? selected.has(work.shift) : dutyEarns),
    awaits,
    restedAt,
    tooSoon(resident) {
      const [waits, waived] = [awaits(resident), scope.waivers.of(resident)];
      return (a, b) =>
        a.start < b.start &&
        b.start < restedAt(a) &&
        after.has(a.shift) &&
        waits(b) &&
        (waived === NEVER || !waived([a.day, b.day], [a.shift, b.shift]));
    },
  };
}
