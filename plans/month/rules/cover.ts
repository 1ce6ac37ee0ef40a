import { z } from "zod";
import { addSums } from "@/engine/model/builder";
import type { Literal } from "@/engine/model/types";
import type { Spot } from "../../grid";
import { BOUNDS, either, names } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { describeSelector, splitSelector } from "../../shared/names";
import type { Finding } from "../../shared/parts";
import { isOf, needsBounds } from "../../shared/rule-kind";
import { boundFields, boundsInOrder, selector, weightField } from "../../shared/schema";
import { bounds, counted, figure, listed } from "../../shared/words";
import { exceptionBlanks } from "../blanks";
import { span, type Slot } from "../calendar";
import type { Context } from "../context";
import { waiversOf } from "../exceptions";
import { monthRuleFields, SHIFT_RULE_REFERENCES } from "../fields";
import type { Resident } from "../residents";
import type { Month } from "../schema";
import { dayName, sentence, theShifts, whom, WORDS } from "../sentences";
import { ifInRuleSet, excessOverHistory, soleShift, type MonthKind, type MonthRulePart } from "./rule";

const coverSchema = z
  .strictObject({
    kind: z.literal("cover"),
    ...monthRuleFields,
    shifts: selector,
    together: z.boolean().optional(),
    ...boundFields,
    ...weightField,
  })
  .check(boundsInOrder);
export type CoverRule = z.infer<typeof coverSchema>;

/** One shift on one date, or the date's pooled shifts, with the bounds that no exception has lifted. */
export interface Post {
  day: number;
  slots: Slot[];
  min?: number;
  max?: number;
  /** Who is on it in history. */
  settled: Resident[];
  /** Whether having this person on it waives an excess. */
  excuses(resident: Resident): boolean;
}

/** Where a `cover` rule applies, and whom it counts. */
export function postsOf(context: Context, rule: CoverRule, path?: Path): { people: Set<Resident>; posts(): Post[] } {
  const { calendar } = context;
  const people = new Set(context.anyone(rule.who, path && [...path, "who"]));
  const shifts = context.which(rule.shifts, path && [...path, "shifts"]);
  const onDay = context.days(rule.days, path && [...path, "days"])();
  const waivers = waiversOf(context, rule.except, path);
  const waived = waivers.ofAll([...people].filter(({ index }) => index >= 0));

  const postOf = (day: number, slots: Slot[]): Post[] => {
    const pooled = slots.map(({ shift }) => shift);
    if (!slots.length || waived([day], pooled)) return [];
    const excuses = (resident: Resident): boolean => !!rule.except && waivers.of(resident, true)([day], pooled);
    const settled = slots.flatMap((slot) => context.settled.get(slot) ?? []).filter((each) => people.has(each));
    return [{ day, slots, min: rule.min, max: settled.some(excuses) ? undefined : rule.max, settled, excuses }];
  };
  let posts: Post[] | undefined;
  const find = (day: number): Post[] => {
    const slots = onDay(day) ? calendar.on(day).filter(({ shift }) => shifts.has(shift)) : [];
    return rule.together ? postOf(day, slots) : slots.flatMap((slot) => postOf(day, [slot]));
  };
  return { people, posts: () => (posts ??= span(calendar.first, calendar.last).flatMap(find)) };
}

function cover(rule: CoverRule, context: Context, path: Path): MonthRulePart {
  const { people, posts } = postsOf(context, rule, path);
  const among = rule.who?.length
    ? `of ${whom(context, rule.who, "all").replace(/^(all )?(?=\S+( and \S+)? residents|residents)/, "the ")}`
    : "";
  const spotsOf = ({ slots }: Post): Spot[] => slots.map(({ day, shift }) => context.spot(undefined, day, shift));
  const has = ({ day, slots }: Post, count: number): string => {
    const where = listed(slots.map(({ shift }) => context.shiftName(shift)));
    const staffed = among ? `${count || "none"} ${among}` : count ? counted(count, WORDS.person) : "nobody";
    return `${where} on ${dayName(context, day)} would have ${staffed}${slots.length > 1 ? " between them" : ""}`;
  };
  const subject = rule.together
    ? `${theShifts(context, rule.shifts)} together have`
    : `${describeSelector(context.names.shifts, rule.shifts, WORDS.choice, "each")} ${manyNamed(context, rule) ? "each have" : "has"}`;
  const staff = `${bounds(rule.min, rule.max)} ${among || ((rule.max ?? rule.min) === 1 ? "resident" : "residents")}`;

  return {
    meaning: sentence(subject, staff.replace(/^any number( of)?/, "any number of"), describeDays(rule.days)),
    spots: () => posts().flatMap(spotsOf),
    effects: {
      staffing: () => posts().map(({ slots, min, max, excuses }) => ({ people, choices: slots, min, max, excuses })),
      warnings: () => personalDays(context.month, rule),
    },
    check: (schedule) =>
      posts().flatMap((post): Finding[] => {
        const { min = 0, max = Infinity } = post;
        const assigned = post.slots.flatMap(schedule.staff).filter((resident) => people.has(resident));
        const count = assigned.length + post.settled.length;
        if (count < min) {
          return [
            { says: `${has(post, count)}, with ${figure(min)} needed`, spots: spotsOf(post), units: min - count },
          ];
        }
        if (count <= max || !assigned.length || assigned.some(post.excuses)) return [];
        const spots = post.slots.flatMap((slot) =>
          schedule.staff(slot).flatMap((resident) => (people.has(resident) ? context.spots(resident, [slot]) : [])),
        );
        return [{ says: `${has(post, count)}, and the most is ${figure(max)}`, spots, units: count - max }];
      }),
    rows(v, add) {
      const scheduled = [...people].filter(({ index }) => index >= 0);
      for (const { day, slots, min, settled, excuses } of posts()) {
        const { max } = rule;
        const about = v.about(undefined, day, soleShift(slots));
        const picks: Literal[] = [];
        for (const resident of scheduled) picks.push(...v.picks(resident, slots));
        const had = (those: Resident[]): Literal[] =>
          slots.flatMap((slot) =>
            (context.settled.get(slot) ?? []).flatMap((one) => (those.includes(one) ? v.had(one, slot) : [])),
          );
        const sum = v.logic.sum([...picks, ...had(settled)]);
        const excusing = scheduled.filter(excuses).flatMap((resident) => v.picks(resident, slots));
        const excused = v.logic.any([...excusing, ...had(settled.filter(excuses))]);
        const excess = excessOverHistory(v, sum, picks, max);
        if (max === undefined || (!excess && excused === v.logic.no)) {
          add(sum, min, max, about);
          continue;
        }
        add(sum, min, undefined, about);
        const lifted = v.logic.sum([excused], [max - picks.length - settled.length]);
        if (picks.length + settled.length > max)
          add(addSums([excess ?? sum, lifted]), undefined, excess ? 0 : max, about);
      }
    },
  };
}

function personalDays({ days = {}, people = [] }: Month, rule: CoverRule): string[] {
  const personal = (name: string): boolean =>
    !(Object.hasOwn(days, name) && days[name]!.length) &&
    people.some((person) => Object.hasOwn(person.days ?? {}, name));
  const name = splitSelector(rule.days).plain.find(personal);
  return name ? [`names ${name} days, which differ by resident. Staffing rules do not see them.`] : [];
}

function manyNamed({ names }: Context, { shifts = [] }: CoverRule): boolean {
  const plain = shifts.filter((name) => !name.startsWith("!"));
  return plain.length > 1 && plain.some((name) => !names.shifts.isTag(name));
}

export const coverKind: MonthKind<typeof coverSchema> = {
  schema: coverSchema,
  part: cover,
  loosening: { staffs: true, bounds: true },
  waives: (spot, { min }) => (min && spot.period ? { ...spot, person: undefined } : spot),
  refers: SHIFT_RULE_REFERENCES,
  lookBack: () => 0,
  dutyLimit: ifInRuleSet,
  costsPer: () => "resident short or over",
  blanks: (rule) => [
    "Staff",
    names("shifts", "shifts", { everything: "all shifts" }),
    "on",
    names("days", "days", { shared: true }),
    "with",
    BOUNDS,
    "of",
    names("people", "who", { everything: "the residents" }),
    either("Each or together", rule.together, ["on each shift", "between those shifts"], (together) => ({ together })),
  ],
  exceptionBlanks: () => exceptionBlanks(true),
  missing: needsBounds,
  starters: () => [{ label: "Staffing", hint: "How many residents on a shift", fields: { kind: "cover", min: 1 } }],
  sample: (draw) => ({
    kind: "cover",
    shifts: draw.names("shifts"),
    together: draw.flag(30),
    ...draw.bounds(2),
    weight: draw.weight(),
  }),
};

export const isCover = isOf(coverKind);
