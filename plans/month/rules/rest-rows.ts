import type { Literal } from "@/engine/model/types";
import { literalOf, notAll, when, type Condition } from "../../shared/conditions";
import { groupBy, memoised, span } from "../../shared/lists";
import type { AddRow } from "../../shared/parts";
import { byStart, clash, type Slot } from "../calendar";
import { addCliques, addPastClashes, cliquesOf } from "../cliques";
import type { Context } from "../context";
import { chainsOf, type Chains, type Test } from "../duty-chains";
import { isSlot, type Work } from "../duty-periods";
import { NEVER } from "../exceptions";
import type { Resident } from "../residents";
import { allClash, type MonthVariables } from "../variables";
import type { RestTerms } from "./rest-terms";

/** One resident's rows in the making. */
interface Making {
  context: Context;
  terms: RestTerms;
  v: MonthVariables;
  resident: Resident;
  /** Adds a row that is broken, by 1, when all the conditions hold. */
  forbid(conditions: Condition[], day: number): void;
  /** That a shift on a date ends a run as long as `afterRun` asks. */
  endsRun(day: number): Condition[];
}

export function restRows(context: Context, terms: RestTerms, v: MonthVariables, add: AddRow): void {
  const { rule, people, days, waivers, after, named, restedAt } = terms;
  // People who read `days` alike and have no exception get the same cliques.
  const shared = new Map<unknown, Slot[][]>();
  for (const resident of people) {
    const tooSoon = terms.tooSoon(resident);
    const excepted = waivers.of(resident) !== NEVER;
    const on = (day: number): Literal[] => v.worksTerms(resident, day, after);
    const making: Making = {
      context,
      terms,
      v,
      resident,
      forbid(conditions, day) {
        const { sum, max } = notAll(v.logic, conditions);
        add(sum, undefined, max, v.about(resident, day));
      },
      endsRun: (day) =>
        rule.afterRun
          ? [
              ...span(day - rule.afterRun + 1, day - 1).map((each) => ({ terms: on(each) })),
              { terms: on(day + 1), not: true },
            ]
          : [],
    };
    // Where two shifts too close together are a breach whatever else is worked, cliques say so most tightly.
    const outright = !rule.weight && !rule.afterRun && !(rule.duties && excepted);
    const chains = rule.duties ? chainsOf(context, v, resident, named, outright ? tooSoon : undefined) : undefined;
    if (outright) {
      const key = excepted ? resident : days(resident);
      const allowed = (a: Slot, b: Slot): boolean => clash(a, b) || tooSoon(a, b);
      if (!shared.has(key))
        shared.set(key, cliquesOf(context.calendar.inOrder(), { until: restedAt, wanted: tooSoon, allowed }));
      addCliques(shared.get(key)!, resident, v, add);
      historyRows(making, add);
    } else pairRows(making, chains);
    if (chains) periodRows(making, chains, outright ? tooSoon : () => false);
  }
}

function historyRows({ context: { calendar }, terms, v, resident }: Making, add: AddRow): void {
  const tooSoon = terms.tooSoon(resident);
  const near = (past: Slot, slot: Slot): boolean => tooSoon(past, slot) || tooSoon(slot, past);
  if (v.openHistory) return addPastClashes(calendar.slots, near, resident, v, add);
  if (!resident.history.length) return;
  const blocked = calendar.slots.filter((slot) => resident.history.some((past) => near(past, slot)));
  for (const [day, slots] of groupBy(blocked, (slot) => slot.day)) {
    add(v.logic.sum(v.picks(resident, slots)), undefined, 0, v.about(resident, day));
  }
}

/** A row for each shift and each later date. With duties these are the pairs inside one duty period. */
function pairRows({ context, terms, v, resident, forbid, endsRun }: Making, chains: Chains | undefined): void {
  const { logic } = v;
  const tooSoon = terms.tooSoon(resident);
  const slots = context.slotsOf(resident).sort(byStart);
  slots.forEach((a, at) => {
    const later: Slot[] = [];
    for (let next = at + 1; next < slots.length && slots[next]!.start < terms.restedAt(a); next++) {
      const b = slots[next]!;
      const goesOn = terms.rule.afterRun && b.day === a.day + 1 && terms.after.has(b.shift);
      if (Math.max(a.day, b.day) >= resident.first && !goesOn && !clash(a, b) && tooSoon(a, b)) later.push(b);
    }
    const joined = (b: Slot): Literal =>
      chains?.forward.finds([a], ({ end }) => (end >= b.start ? logic.yes : logic.no)) ?? logic.yes;
    for (const [day, some] of groupBy(later, (b) => b.day)) {
      for (const group of !chains && allClash(some) ? [some] : some.map((b) => [b])) {
        const first = chains ? joined(group[0]!) : v.has(resident, a);
        if (first !== logic.no)
          forbid([when(first), { terms: group.map((b) => v.has(resident, b)) }, ...endsRun(a.day)], day);
      }
    }
  });
}

/** A row for each instant at which a duty period could end, and each too soon after it at which another could start. */
function periodRows(making: Making, chains: Chains, barred: (a: Slot, b: Slot) => boolean): void {
  const { terms, v, resident, forbid, endsRun } = making;
  const { rule, restedAt } = terms;
  const { logic } = v;
  const { back, forward, together } = chains;
  const test =
    (holds: (work: Work) => boolean): Test =>
    (work) =>
      holds(work) ? logic.yes : logic.no;
  const isNew = (work: Work): boolean => isSlot(work) && work.day >= resident.first;
  const ends = memoised((day: number) => logic.all(endsRun(day).map((each) => literalOf(logic, each))));
  const earns: Test = (work) => (terms.earns(work) ? ends(work.day) : logic.no);
  const [awaits, added] = [test(terms.awaits(resident)), test(isNew)];
  const exceptions = terms.waivers
    .each(resident)
    .map(({ onDay, shifts }) => [
      ...(onDay ? [test(({ day }) => onDay(day))] : []),
      ...(shifts ? [test((work) => isSlot(work) && shifts.has(work.shift))] : []),
    ]);
  const covered = (a: Work, b: Work): boolean => isSlot(a) && isSlot(b) && (isNew(a) || isNew(b)) && barred(a, b);
  // A period that cannot reach this month's work is wholly history, and so is the one before it.
  const firstNew = chains.work.find(isNew)?.start ?? Infinity;
  const starts = [...groupBy(chains.work, ({ start }) => start)].filter(([, some]) => forward.reach(some) >= firstNew);

  for (const [end, ending] of groupBy(chains.work, (work) => work.end)) {
    const latest = restedAt({ start: rule.asLongAsShift ? back.reach(ending) : end, end });
    for (const [start, starting] of starts) {
      if (start <= end) continue;
      if (start >= latest) break;
      const last = ending.filter((a) => !starting.every((b) => covered(a, b)));
      const first = starting.filter((b) => !last.every((a) => covered(a, b)));
      if (!first.length) continue;
      const either = (passes: Test): Literal =>
        [last, first].some((side) => side.every((work) => passes(work) === logic.yes))
          ? logic.yes
          : logic.any([back.finds(last, passes), forward.finds(first, passes)]);
      const stops = (further: Work[]): Literal => {
        const possible = further.filter((work) =>
          [last, first].every((side) => side.some((each) => together(work, each))),
        );
        return ~logic.any(possible.map(chains.has));
      };
      const { clockEnd } = ending[0]!;
      const { longerThan } = rule;
      // The first that cannot hold ends the search, so that no gate is made for nothing.
      const conditions: (() => Literal)[] = [
        () =>
          longerThan === undefined
            ? logic.yes
            : back.finds(
                last,
                test(({ clockStart }) => (clockEnd - clockStart) / 60 > longerThan),
              ),
        () =>
          back.finds(
            last,
            test((work) => start < restedAt({ start: work.start, end })),
          ),
        () => stops(forward.onFrom(end)),
        () => stops(back.onFrom(start)),
        () => back.finds(last, earns),
        () => forward.finds(first, awaits),
        () => either(added),
        () => ~logic.any(exceptions.map((tests) => logic.all(tests.map(either)))),
      ];
      const literals = new Set<Literal>();
      if (conditions.some((condition) => literals.add(condition()).has(logic.no))) continue;
      literals.delete(logic.yes);
      forbid([...literals].map(when), first[0]!.day);
    }
  }
}
