import { TONES, type Choice, type Entry, type Grid, type Mark } from "../grid";
import { capital, counted } from "../shared/words";
import { roomCounts } from "./day-plans";
import type { Department } from "./department";
import { dayOf, halvesOf } from "./half-days";
import type { ResolvedRule } from "./rules";
import { cellsOf } from "./rules/scope";
import type { RoomsProblem } from "./schema";

export function gridOf(problem: RoomsProblem, department: Department, rules: ResolvedRule[]): Grid {
  const { people, types, halfDays, capacity } = department;
  const periodIndex = new Map(halfDays.map(({ id }, index) => [id, index]));
  let commitments: Map<string, Mark[]> | undefined;

  return {
    people: (problem.people ?? []).map(({ id, email, tags = [] }, person) => ({
      id,
      name: department.personName(person),
      email,
      tags,
      group: 0,
    })),
    periods: halfDays,
    choices: choicesOf(department),
    several: false,
    marks({ person, period }) {
      commitments ??= commitmentMarks(rules);
      return commitments.get(`${people.indexOf(person)} ${periodIndex.get(period)}`) ?? [];
    },
    offers({ person, period }) {
      const at = periodIndex.get(period);
      if (at === undefined) return [];
      return [...(department.works[people.indexOf(person)] ?? [])].flatMap(([type, work]) =>
        roomCounts(work).map((amount) =>
          (work.fullDay ? halvesOf(dayOf(at)) : [at]).map((half): Entry => ({
            person,
            period: halfDays[half]!.id,
            choice: types.items[type]!.id,
            amount,
          })),
        ),
      );
    },
    coverage(entries) {
      const used = capacity.map((free) => free.map(() => 0));
      for (const { period, choice, amount = 1 } of entries) {
        const [row, at] = [used[types.indexOf(choice)], periodIndex.get(period)];
        if (row && at !== undefined) row[at]! += amount;
      }
      return halfDays.flatMap(({ id: period }, at) =>
        types.items.map(({ id: choice }, type) => ({
          period,
          choice,
          count: used[type]![at]!,
          max: capacity[type]![at],
        })),
      );
    },
  };
}

function commitmentMarks(rules: ResolvedRule[]): Map<string, Mark[]> {
  const marks = new Map<string, Mark[]>();
  for (const { rule, kind, scope } of rules) {
    if (kind.section !== "commitments" || rule.disabled || rule.weight) continue;
    const mark: Mark = { kind: "duty", says: `Committed to ${scope.words.where}`, personal: true };
    for (const { person, period } of cellsOf(scope)) {
      const key = `${person} ${period}`;
      marks.set(key, [...(marks.get(key) ?? []), mark]);
    }
  }
  return marks;
}

function choicesOf({ types, capacity, typeName }: Department): Choice[] {
  const taken = new Set<string>();
  // There are fewer hues than room types, so where some are grouped, the rest (research, time away) share grey.
  const grouped = types.items.some(({ tags }) => tags?.length);
  const hues = TONES.filter((tone) => tone !== "slate");
  let coloured = 0;
  return types.items.map(({ id, tags = [] }, type) => {
    const name = typeName(type);
    const [least, most] = [Math.min(...capacity[type]!), Math.max(...capacity[type]!)];
    const label = shortLabel(name, taken);
    taken.add(label);
    const detail = `${least < most ? `${least} to ` : ""}${counted(most, "room")}`;
    const tone = grouped && !tags.length ? "slate" : hues[coloured++ % hues.length]!;
    return { id, name, label, detail, tone, tags };
  });
}

/** Initials, or the start of a single word, lengthened until no other room type has it. */
function shortLabel(name: string, taken: ReadonlySet<string>): string {
  const words = (name.match(/[\p{L}\p{N}'’]+/gu) ?? [name]).map((word) => [...word]);
  const initials = words.map((word) => word[0]!.toUpperCase());
  const start = (length: number): string => capital(words[0]!.slice(0, length).join(""));
  const tries =
    words.length > 1
      ? [initials.slice(0, 3).join(""), start(2) + initials.at(-1), start(3)]
      : [start(words[0]!.length > 4 ? 3 : 4)];
  const free = tries.find((label) => !taken.has(label));
  if (free) return free;
  let number = 2;
  while (taken.has(start(2) + number)) number++;
  return start(2) + number;
}
