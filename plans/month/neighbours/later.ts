import { BUILT_IN } from "@/engine/model/types";
import { entryKey, type Entry, type Spot } from "../../grid";
import type { Breach, Compiled, Plan } from "../../planner";
import { addDays, longDate } from "../../shared/dates";
import { byId, groupBy } from "../../shared/lists";
import { openMonth, toAssignment, toEntry, type Month } from "..";
import { compileWithOpenHistory } from "../planner";
import { findPerson, reachOf, withHistory, type Published } from "../setup/history";
import { barRows, borrowRows } from "./borrow";
import { hardPart } from "./restated";
import type { Demand } from "./surroundings";

/** The later month with every assignment that ours could make in its history. */
interface Joined {
  month: Month;
  /** What each of our entries is there, by its key. One that cannot matter is missing. */
  placed: Map<string, Entry>;
  /** The history that other months settled. */
  settled: Entry[];
  /** Our id for one of its people. */
  ourId(theirs: string | undefined): string | undefined;
  /** Whether an entry falls after its person has begun to work there. */
  tooLate(entry: Entry): boolean;
}

function join({ problem, grid }: Plan<Month>, next: Published, others: readonly Published[]): Joined {
  const ours = new Map(next.month.people?.map((person) => [person.id, findPerson(problem.people ?? [], person)?.id]));
  const begins = new Map<string | undefined, string>();
  for (const { person, period } of next.entries.toSorted((a, b) => b.period.localeCompare(a.period))) {
    begins.set(ours.get(person), period);
  }
  const tooLate = ({ person, period }: Entry): boolean => begins.has(person) && period >= begins.get(person)!;
  const offers = grid.people.flatMap(({ id: person }) =>
    grid.periods.flatMap(({ id: period }) => grid.offers({ person, period }).flat()),
  );
  const possible = new Set(offers.filter((entry) => !tooLate(entry)));

  const placed = new Map<string, Entry>();
  const month = withHistory(
    hardPart(next.month),
    [...others, { month: problem, entries: [...possible] }],
    (entry, there) => {
      if (!possible.has(entry)) return;
      placed.set(entryKey(entry), toEntry(there));
      ours.set(there.person, entry.person);
    },
  );
  const open = new Set([...placed.values()].map(entryKey));
  const settled = (month.history ?? []).map(toEntry).filter((entry) => !open.has(entryKey(entry)));
  return { month, placed, settled, tooLate, ourId: (theirs) => ours.get(theirs ?? "") };
}

/**
 * What a published later month asks of this one: its own rules must still hold of its own shifts, with this month's
 * entries as their history. `others` are the other months before it.
 */
export function laterDemand(plan: Plan<Month>, next: Published, others: readonly Published[]): Demand {
  const name = next.month.name ?? "the next month";
  // Its ids must not pass for those of rules here, which might be less private, nor for another later month's.
  const prefix = `next\n${name}\n`;
  const since = addDays(next.month.from, -reachOf(next.month));
  let joined: Joined | undefined;
  let opened: { plan: Plan; compiled: Compiled } | undefined;
  const joinedNow = (): Joined => (joined ??= join(plan, next, others));
  const openedNow = (): { plan: Plan; compiled: Compiled } =>
    (opened ??= { plan: openMonth(joinedNow().month), compiled: compileWithOpenHistory(joinedNow().month) });

  function judge(entries: readonly Entry[]): Breach[] {
    const { month, placed, settled, ourId, tooLate } = joinedNow();
    const history = [...settled, ...entries.flatMap((entry) => placed.get(entryKey(entry)) ?? [])].map(toAssignment);
    const inOurIds = (spot: Spot): Spot => ({ ...spot, person: ourId(spot.person) });
    const { broken } = openMonth({ ...month, history }).check(next.entries);
    const people = byId(plan.grid.people);
    return [
      ...broken.map(({ id, says, spots }) => ({
        id: prefix + id,
        says: `In ${name}: ${says}`,
        spots: spots.map(inOurIds),
      })),
      ...entries.filter(tooLate).map((entry) => ({
        id: prefix + BUILT_IN,
        says: `${people.get(entry.person)?.name} would work here on ${longDate(entry.period)}, after starting on ${name}`,
        spots: [entry],
      })),
    ];
  }

  // Most changes lie beyond the later month's reach, and get the answer already found.
  const answers = new Map<string, Breach[]>();
  return {
    check(entries) {
      const key = entries
        .filter(({ period }) => period >= since)
        .map(entryKey)
        .sort()
        .join();
      if (!answers.has(key)) answers.set(key, judge(entries));
      return answers.get(key)!;
    },
    says(id) {
      if (!id.startsWith(prefix)) return undefined;
      const theirs = id.slice(prefix.length);
      return theirs === BUILT_IN
        ? `The published shifts of ${name}`
        : `${openedNow().plan.says(theirs)}, in ${name} as published`;
    },
    rows(target) {
      const { placed, settled, ourId, tooLate } = joinedNow();
      const { logic } = target;
      const fixed = new Set([...settled, ...next.entries].map(entryKey));
      const makers = groupBy(target.entries, (entry) => {
        const there = placed.get(entryKey(entry));
        return there && entryKey(there);
      });
      const borrowed = borrowRows(openedNow().plan, openedNow().compiled, target, {
        literalOf: (theirs) =>
          fixed.has(entryKey(theirs))
            ? logic.yes
            : logic.any((makers.get(entryKey(theirs)) ?? []).map(target.literalOf)),
        label: (id, spot) => target.label(prefix + id, { ...spot, person: ourId(spot.person) }),
      });
      return [...borrowed, ...barRows(target, prefix + BUILT_IN, tooLate)];
    },
  };
}
