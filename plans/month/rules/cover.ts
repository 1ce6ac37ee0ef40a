import { z } from "zod";
import type { Spot } from "../../grid";
import { BOUNDS, either, names, tick } from "../../shared/blanks";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { describeSelector, splitSelector } from "../../shared/names";
import type { Finding } from "../../shared/parts";
import { fieldsOf } from "../../shared/references";
import { isOf, needsBounds } from "../../shared/rule-kind";
import { boundFields, boundsInOrder, selector, weightField } from "../../shared/schema";
import { bounds, counted, figure, listed } from "../../shared/words";
import { exceptionBlanks } from "../blanks";
import type { Slot } from "../calendar";
import type { Context } from "../context";
import { monthRuleFields, SELECTORS, SHIFT_RULE_REFERENCES } from "../fields";
import type { Resident } from "../residents";
import type { Schedule } from "../schedule";
import type { Month } from "../schema";
import { aShift, dayName, sentence, theShifts, whom, WORDS } from "../sentences";
import { TOPICS } from "../setup/topics";
import { postRows, postsOf, type Post } from "./cover-posts";
import { ifInRuleSet, type MonthKind, type MonthRulePart } from "./rule";

const coverSchema = z
  .strictObject({
    kind: z.literal("cover"),
    ...monthRuleFields,
    shifts: selector,
    together: z.boolean().optional(),
    /** The bounds apply only on a date when one of these people works one of these shifts. */
    when: z.strictObject({ who: selector, shifts: selector }).optional(),
    ...boundFields,
    ...weightField,
  })
  .check(boundsInOrder);
export type CoverRule = z.infer<typeof coverSchema>;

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

  const triggers = rule.when && context.anyone(rule.when.who, [...path, "when", "who"]);
  const triggering = new Set(triggers);
  const works = rule.when?.shifts?.length ? aShift(context, rule.when.shifts) : rule.together ? "one of them" : "it";
  const condition =
    rule.when &&
    `when ${whom(context, rule.when.who)
      .replace(/^each of/, "one of")
      .replace(/^each/, "any")} works ${works}`;

  const check = (schedule: Schedule, post: Post): Finding[] => {
    const { min = 0, max = Infinity } = post;
    const cellsOf = (slots: Slot[], those: Set<Resident>): Spot[] =>
      slots.flatMap((slot) =>
        schedule.staff(slot).flatMap((one) => (those.has(one) ? context.spots(one, [slot]) : [])),
      );
    const always =
      !triggers || post.watched.some((slot) => context.settled.get(slot)?.some((one) => triggering.has(one)));
    const causes = always ? [] : cellsOf(post.watched, triggering);
    if (!always && !causes.length) return [];
    const cause = post.watched.flatMap(schedule.staff).find((one) => !always && triggering.has(one));
    const because = cause ? ` while ${cause.name} works` : "";

    const assigned = post.slots.flatMap(schedule.staff).filter((resident) => people.has(resident));
    const count = assigned.length + post.settled.length;
    if (count < min) {
      const says = `${has(post, count)}, with ${figure(min)} needed${because}`;
      return [{ says, spots: [...spotsOf(post), ...causes], units: min - count }];
    }
    if (count <= max || (!assigned.length && always) || assigned.some(post.excuses)) return [];
    const says = `${has(post, count)}, and the most is ${figure(max)}${because}`;
    return [{ says, spots: [...cellsOf(post.slots, people), ...causes], units: count - max }];
  };

  return {
    meaning: sentence(subject, staff.replace(/^any number( of)?/, "any number of"), describeDays(rule.days), condition),
    spots: () => posts().flatMap(spotsOf),
    effects: {
      staffing: triggers
        ? undefined
        : () => posts().map(({ slots, min, max, excuses }) => ({ people, choices: slots, min, max, excuses })),
      warnings: () => personalDays(context.month, rule),
    },
    check: (schedule) => posts().flatMap((post) => check(schedule, post)),
    rows(v, add) {
      for (const post of posts()) postRows(context, v, add, rule, post, [...people], triggers);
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
  refers: {
    ...SHIFT_RULE_REFERENCES,
    when: fieldsOf<NonNullable<CoverRule["when"]>>({ who: SELECTORS.who, shifts: SELECTORS.shifts }),
  },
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
    tick(
      rule.when ? "Only when one of" : "Only when certain residents work",
      !!rule.when,
      (on) => ({ when: on && {} }),
      {
        pieces: [
          names("people", ["when", "who"], { label: "When these residents work", everything: "the residents" }),
          "works",
          names("shifts", ["when", "shifts"], { label: "When these shifts are worked", everything: "the same shift" }),
        ],
      },
    ),
  ],
  exceptionBlanks: () => exceptionBlanks(true),
  missing: needsBounds,
  starters: () => [
    {
      label: "Staffing",
      hint: "How many residents on a shift",
      words: "coverage cover minimum maximum need people",
      topic: TOPICS.staffing,
      fields: { kind: "cover", min: 1 },
    },
  ],
  sample: (draw) => ({
    kind: "cover",
    shifts: draw.names("shifts"),
    together: draw.flag(30),
    when: draw.maybe(35, () => ({ who: draw.names("people", 80), shifts: draw.names("shifts", 40) })),
    ...draw.bounds(2),
    weight: draw.weight(),
  }),
};

export const isCover = isOf(coverKind);
