import { z } from "zod";
import { names, number, tick } from "../../shared/blanks";
import { HOUR } from "../../shared/dates";
import { describeDays } from "../../shared/days";
import type { Path } from "../../shared/faults";
import { groupBy } from "../../shared/lists";
import type { Finding } from "../../shared/parts";
import { isOf } from "../../shared/rule-kind";
import { selector } from "../../shared/schema";
import { counted, figure, uncapital } from "../../shared/words";
import { dutiesBlanks, exceptionBlanks, FOR_WHOM, longerThanBlanks, ON_DAYS, someone } from "../blanks";
import { clash, type Slot, type Stretch } from "../calendar";
import { addCliques, addPastClashes, cliquesOf } from "../cliques";
import type { Context } from "../context";
import { dutiesOf, type Duty } from "../duties";
import { NEVER } from "../exceptions";
import { hours, monthRuleFields, noWeight, RULE_REFERENCES, SELECTORS } from "../fields";
import type { Resident } from "../residents";
import { aShift, daysName, sentence, slotBriefly, whom } from "../sentences";
import { strictly, scopeOf, type MonthKind, type MonthRulePart } from "./rule";

const restSchema = z.strictObject({
  kind: z.literal("rest"),
  ...monthRuleFields,
  after: selector,
  before: selector,
  hours,
  /** Narrows `after`. */
  longerThan: hours.optional(),
  /** The rest also lasts at least as long as the work before it. */
  asLongAsShift: z.boolean().optional(),
  /** `busy` duties are work too, on each side that no selector narrows. */
  duties: z.boolean().optional(),
  ...noWeight,
});
type RestRule = z.infer<typeof restSchema>;
type Work = Slot | Duty;

const isSlot = (work: Work): work is Slot => "shift" in work;

function rest(rule: RestRule, context: Context, path: Path): MonthRulePart {
  const { people, days, waivers, spots } = scopeOf(context, rule, path);
  const after = context.which(rule.after, [...path, "after"], rule.longerThan);
  const before = context.which(rule.before, [...path, "before"]);
  const earnsRest = (work: Work): boolean =>
    isSlot(work) ? after.has(work.shift) : !rule.after?.length && rule.longerThan === undefined;
  const awaitsRest = (work: Work): boolean => (isSlot(work) ? before.has(work.shift) : !rule.before?.length);
  const restedAt = ({ start, end }: Stretch): number =>
    end + Math.max(Math.round(rule.hours * HOUR), rule.asLongAsShift ? end - start : 0);
  const duties = (resident: Resident): Duty[] => (rule.duties ? dutiesOf(context, resident) : []);

  const tooSoon = (resident: Resident): ((a: Work, b: Work) => boolean) => {
    const [onDay, waived] = [days(resident), waivers.of(resident)];
    const shiftsOf = (pair: Work[]): number[] => pair.filter(isSlot).map(({ shift }) => shift);
    return (a, b) =>
      // A duty that runs into a shift, or out of one, is the same stretch of work.
      (isSlot(a) && isSlot(b) ? a.start : a.end) < b.start &&
      b.start < restedAt(a) &&
      earnsRest(a) &&
      awaitsRest(b) &&
      onDay(b.day) &&
      (waived === NEVER || !waived([a.day, b.day], shiftsOf([a, b])));
  };

  const finding = (resident: Resident, a: Work, b: Work): Finding => {
    const [one, other] = [a, b].map((work) => (isSlot(work) ? slotBriefly(context, work) : uncapital(work.name)));
    const gap = b.start > a.end ? counted((b.start - a.end) / HOUR, "hour") : "no time";
    const needs = `needs ${figure((restedAt(a) - a.end) / HOUR)}`;
    return {
      says: `${resident.name} would have ${gap} off between ${one} and ${other} (${daysName(context, a.day, b.day)}), and ${needs}`,
      spots: context.spots(resident, [a, b].filter(isSlot)),
    };
  };

  const narrowing = [rule.who, rule.after, rule.before, rule.days, rule.except];
  return {
    meaning: restMeaning(rule, context),
    effects: { rest: narrowing.some((list) => list?.length) || rule.longerThan !== undefined ? 0 : rule.hours },
    spots: () => spots(before),
    check: (schedule) =>
      people.flatMap((resident) => {
        const breaks = tooSoon(resident);
        const added = new Set<Work>(schedule.of(resident));
        const all = [...schedule.withHistory(resident), ...duties(resident)].sort((a, b) => a.start - b.start);
        const findings: Finding[] = [];
        all.forEach((a, at) => {
          for (let next = at + 1; next < all.length && all[next]!.start < restedAt(a); next++) {
            const b = all[next]!;
            if ((added.has(a) || added.has(b)) && breaks(a, b)) findings.push(finding(resident, a, b));
          }
        });
        return findings;
      }),
    rows(v, add) {
      const { calendar } = context;
      // People who read `days` alike and have no exception get the same cliques.
      const shared = new Map<unknown, Slot[][]>();
      for (const resident of people) {
        const wanted = tooSoon(resident);
        const key = waivers.of(resident) === NEVER ? days(resident) : resident;
        const allowed = (a: Slot, b: Slot): boolean => clash(a, b) || wanted(a, b);
        if (!shared.has(key)) shared.set(key, cliquesOf(calendar.inOrder(), { until: restedAt, wanted, allowed }));
        addCliques(shared.get(key)!, resident, v, add);

        const near = (work: Work, slot: Slot): boolean => wanted(work, slot) || wanted(slot, work);
        if (v.openHistory) addPastClashes(calendar.slots, near, resident, v, add);
        const fixed = [...(v.openHistory ? [] : resident.history), ...duties(resident)];
        if (!fixed.length) continue;
        const blocked = calendar.slots.filter((slot) => fixed.some((work) => near(work, slot)));
        for (const [day, slots] of groupBy(blocked, (slot) => slot.day)) {
          add(v.logic.sum(v.picks(resident, slots)), undefined, 0, v.about(resident, day));
        }
      }
    },
  };
}

function restMeaning(rule: RestRule, context: Context): string {
  const least = `at least ${counted(rule.hours, "hour")} off`;
  const asLong = rule.hours
    ? `${least}, and no less than they just worked,`
    : "at least as long off as they just worked";
  const narrowed = rule.after?.length || rule.before?.length || rule.longerThan !== undefined;
  const next = rule.before?.length ? aShift(context, rule.before) : "the next shift";
  const between = narrowed ? `between ${aShift(context, rule.after, rule.longerThan)} and ${next}` : "between shifts";
  const main = sentence(
    whom(context, rule.who),
    "has",
    rule.asLongAsShift ? asLong : least,
    between,
    describeDays(rule.days),
  );
  return rule.duties ? `${main}, counting clinics and other duties` : main;
}

export const restKind: MonthKind<typeof restSchema> = {
  schema: restSchema,
  part: rest,
  loosening: { staffs: false, bounds: false },
  waives: (spot) => spot,
  refers: { ...RULE_REFERENCES, after: SELECTORS.shifts, before: SELECTORS.shifts },
  lookBack: (rule) => Math.max(2, rule.hours / 24),
  dutyLimit: strictly,
  costsPer: () => undefined,
  blanks: (rule) => [
    ...FOR_WHOM,
    "leave at least",
    number("Hours off", "hours"),
    "hours off after",
    names("shifts", "after", { label: "After" }),
    "and before",
    names("shifts", "before", { label: "Before" }),
    ...ON_DAYS,
    tick("And at least as long as the work before it", rule.asLongAsShift, (asLongAsShift) => ({ asLongAsShift })),
    ...dutiesBlanks(rule),
    ...longerThanBlanks(rule),
  ],
  exceptionBlanks: () => exceptionBlanks(),
  missing: () => false,
  starters: (month) => [
    {
      label: "Longer rest",
      hint: "More hours off between shifts",
      fields: { kind: "rest", who: someone(month), hours: 12 },
    },
  ],
  sample: (draw) => ({
    kind: "rest",
    after: draw.names("shifts", 35),
    before: draw.names("shifts", 35),
    hours: draw.one([0, 7.5, 10, 14, 30]),
    asLongAsShift: draw.flag(15),
    duties: draw.flag(15),
  }),
};

export const isRest = isOf(restKind);
