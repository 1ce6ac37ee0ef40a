import { addSums } from "@/engine/model/builder";
import type { Literal } from "@/engine/model/types";
import type { Path } from "../../shared/faults";
import type { AddRow } from "../../shared/parts";
import { span, type Slot } from "../calendar";
import type { Context } from "../context";
import { waiversOf } from "../exceptions";
import type { Resident } from "../residents";
import type { MonthVariables } from "../variables";
import type { CoverRule } from "./cover";
import { excessOverHistory, soleShift } from "./rule";

/** One shift on one date, or the date's pooled shifts, with the bounds that no exception has lifted. */
export interface Post {
  day: number;
  slots: Slot[];
  min?: number;
  max?: number;
  /** Who is on it in history. */
  settled: Resident[];
  /** The slots on which someone of `when` makes the bounds apply. */
  watched: Slot[];
  /** Whether having this person on it waives an excess. */
  excuses(resident: Resident): boolean;
}

/** Where a `cover` rule applies, and whom it counts. */
export function postsOf(context: Context, rule: CoverRule, path: Path): { people: Set<Resident>; posts(): Post[] } {
  const { calendar } = context;
  const people = new Set(context.anyone(rule.who, [...path, "who"]));
  const shifts = context.which(rule.shifts, [...path, "shifts"]);
  const onDay = context.days(rule.days, [...path, "days"])();
  const waivers = waiversOf(context, rule.except, path);
  const waived = waivers.ofAll([...people].filter(({ index }) => index >= 0));

  const watches = rule.when?.shifts?.length ? context.which(rule.when.shifts, [...path, "when", "shifts"]) : undefined;

  const postOf = (day: number, slots: Slot[]): Post[] => {
    const pooled = slots.map(({ shift }) => shift);
    if (!slots.length || waived([day], pooled)) return [];
    const excuses = (resident: Resident): boolean => !!rule.except && waivers.of(resident, true)([day], pooled);
    const settled = slots.flatMap((slot) => context.settled.get(slot) ?? []).filter((each) => people.has(each));
    const watched = watches ? calendar.on(day).filter(({ shift }) => watches.has(shift)) : slots;
    return [
      { day, slots, watched, min: rule.min, max: settled.some(excuses) ? undefined : rule.max, settled, excuses },
    ];
  };
  let posts: Post[] | undefined;
  const find = (day: number): Post[] => {
    const slots = onDay(day) ? calendar.on(day).filter(({ shift }) => shifts.has(shift)) : [];
    return rule.together ? postOf(day, slots) : slots.flatMap((slot) => postOf(day, [slot]));
  };
  return { people, posts: () => (posts ??= span(calendar.first, calendar.last).flatMap(find)) };
}

/** `triggers` are the people of `when`. */
export function postRows(
  context: Context,
  v: MonthVariables,
  add: AddRow,
  { min, max, weight }: CoverRule,
  { day, slots, watched, settled, excuses }: Post,
  people: readonly Resident[],
  triggers: readonly Resident[] | undefined,
): void {
  const { logic } = v;
  const about = v.about(undefined, day, soleShift(slots));
  const picksOf = (those: readonly Resident[], some = slots): Literal[] =>
    those.flatMap((resident) => (resident.index < 0 ? [] : v.picks(resident, some)));
  const had = (those: readonly Resident[], some = slots): Literal[] =>
    some.flatMap((slot) =>
      (context.settled.get(slot) ?? []).flatMap((one) => (those.includes(one) ? v.had(one, slot) : [])),
    );
  const picks = picksOf(people);
  const sum = logic.sum([...picks, ...had(settled)]);
  const always = triggers ? logic.any(had(triggers, watched)) : logic.yes;
  const causes = triggers && always !== logic.yes ? picksOf(triggers, watched) : [];
  const applies = (): Literal => logic.any([always, ...causes]);

  const excused = logic.any([...picksOf(people.filter(excuses)), ...had(settled.filter(excuses))]);
  const caused = settled.length && causes.length ? [logic.all([~always, logic.any(causes)])] : [];
  const excess = excessOverHistory(v, sum, [...picks, ...caused], max);
  if (always === logic.yes && (max === undefined || (!excess && excused === logic.no)))
    return add(sum, min, max, about);

  // A hard rule takes a row for each cause, which needs no gate across people.
  for (const cause of !min ? [] : weight ? [applies()] : [always, ...causes]) {
    add(addSums([sum, logic.sum([~cause], [min ?? 0])]), min, undefined, about);
  }
  if (max === undefined || picks.length + settled.length <= max) return;
  const lifted = logic.sum([logic.any([excused, ~applies()])], [max - picks.length - settled.length]);
  add(addSums([excess ?? sum, lifted]), undefined, excess ? 0 : max, about);
}
