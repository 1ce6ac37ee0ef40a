import type { Literal } from "@/engine/model/types";
import { HOUR } from "../shared/dates";
import { groupBy, memoised } from "../shared/lists";
import { clash, type Slot } from "./calendar";
import type { Context } from "./context";
import { isSlot, workOf, type Work } from "./duty-periods";
import type { Resident } from "./residents";
import type { MonthVariables } from "./variables";

/*
 * The compiler's view of duty periods. Which work makes one is up to the schedule, so a question about a period is a
 * literal, found by following the work that could carry it on from one instant to the next. Most shifts touch nothing
 * that can be worked with them, and there the literals fold to constants.
 */

export type Test = (work: Work) => Literal;

/** Following work in one direction. */
export interface Way {
  /** The work that could carry a period on from an instant at which some work stops. */
  onFrom(instant: number): Work[];
  /** That they have one of `from`, and that it or something further on in its period passes the test. */
  finds(from: readonly Work[], test: Test): Literal;
  /** The furthest instant that such a period could reach. */
  reach(from: readonly Work[]): number;
}

export interface Chains {
  /** All that the resident has or could have, in order of time. */
  work: Work[];
  has: Test;
  /** Whether one schedule could hold both. */
  together(a: Work, b: Work): boolean;
  forward: Way;
  back: Way;
  /** That a slot, if they have it, is in a period of more than so many hours by the clock. */
  inLong(slot: Slot, hours: number): Literal;
}

/** Nothing lasts longer: two days, and a clock change. */
const LONGEST = 50 * HOUR;

/** `barred` gives any pairs that the caller's other rows rule out, which then need not be followed. */
export function chainsOf(
  context: Context,
  v: MonthVariables,
  resident: Resident,
  named: ReadonlySet<number>,
  barred: (a: Slot, b: Slot) => boolean = () => false,
): Chains {
  const { logic } = v;
  const work = workOf(context, resident, context.slotsOf(resident), named);
  const has: Test = (each) => (isSlot(each) ? v.has(resident, each) : logic.yes);
  const together: Chains["together"] = (a, b) => {
    if (!isSlot(a) || !isSlot(b)) return true;
    // Open history has every shift of every date. Followed through their overlaps, they would all be one period.
    if (Math.max(a.day, b.day) < resident.first) return !(v.openHistory && clash(a, b));
    return !(clash(a, b) || barred(a, b) || barred(b, a));
  };
  const firstFrom = (instant: number): number => {
    let [low, high] = [0, work.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (work[middle]!.start < instant) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const startingIn = (from: number, to: number): Work[] => work.slice(firstFrom(from), firstFrom(to + 1));
  const inside = memoised((outer: Work) =>
    startingIn(outer.start, outer.end).filter(
      (each) => each !== outer && each.end <= outer.end && together(each, outer),
    ),
  );

  const way = (far: "start" | "end", further: (...instants: number[]) => number): Way => {
    const onFrom = memoised((instant: number) => {
      const there = startingIn(instant - LONGEST, instant).filter(({ end }) => end >= instant);
      const stopping = there.filter((each) => each[far] === instant);
      return there.filter((each) => each[far] !== instant && stopping.some((other) => together(each, other)));
    });
    const beyond = memoised((test: Test) => memoised((instant: number): Literal => finds(onFrom(instant), test)));
    const passes = (each: Work, test: Test): Literal => {
      const itself = test(each);
      if (itself === logic.yes) return itself;
      const within = inside(each).map((inner) => logic.all([has(inner), test(inner)]));
      return logic.any([itself, ...within, beyond(test)(each[far])]);
    };
    const finds: Way["finds"] = (from, test) => {
      const alike = [...groupBy(from, (each) => passes(each, test))].filter(([passing]) => passing !== logic.no);
      return logic.any(alike.map(([passing, some]) => logic.all([passing, logic.any(some.map(has))])));
    };
    const reachFrom = memoised((instant: number): number =>
      further(instant, ...onFrom(instant).map((each) => reachFrom(each[far]))),
    );
    return { onFrom, finds, reach: (from) => further(...from.map((each) => reachFrom(each[far]))) };
  };
  const [forward, back] = [way("end", Math.max), way("start", Math.min)];

  const inLong: Chains["inLong"] = (slot, hours) => {
    const [before, after] = [back.onFrom(slot.start), forward.onFrom(slot.end)].map((some) =>
      some.filter((each) => together(each, slot)),
    );
    const longFrom: Test = ({ clockStart }) => {
      const past: Test = ({ clockEnd }) => ((clockEnd - clockStart) / 60 > hours ? logic.yes : logic.no);
      return past(slot) === logic.yes ? logic.yes : forward.finds(after!, past);
    };
    const itself = longFrom(slot);
    return itself === logic.yes ? itself : logic.any([itself, back.finds(before!, longFrom)]);
  };
  return { work, has, together, forward, back, inLong };
}
