import { z } from "zod";
import { BOUNDS, choice } from "../../shared/blanks";
import { isOf, needsBounds } from "../../shared/rule-kind";
import { boundFields, boundsInOrder } from "../../shared/schema";
import { bounds, capital, counted, noun } from "../../shared/words";
import { dayOf, halvesOf } from "../half-days";
import type { Timetable } from "../timetable";
import { sampleScope, SCOPE_REFERENCES, scopeFields, surgeons, whereAndWhen } from "./fields";
import { distanceFrom, type RoomsKind, type RoomsRulePart, type Scope } from "./scope";

const countSchema = z
  .strictObject({
    ...scopeFields,
    ...boundFields,
    kind: z.literal("count"),
    unit: z.enum(["halfDays", "fullDays"]).optional(),
  })
  .check(boundsInOrder);

/** Each surgeon's half-days in these room types, or their whole days in any one of them, are in bounds. */
function count(rule: z.infer<typeof countSchema>, scope: Scope): RoomsRulePart {
  const { department, periods, words } = scope;
  const inDays = rule.unit === "fullDays";
  const unit = noun(inDays ? "full day" : "half-day");
  const days = [...new Set(periods.map(dayOf))];
  const people = scope.people.filter((person) => !scope.waived(person, periods));
  const wanted = bounds(rule.min, rule.max);
  const where = `in ${words.where}${words.when}`;

  /** The half-days of each thing counted. */
  const counts = (timetable: Timetable, person: number): number[][] => {
    const typesIn = (period: number): number[] => scope.booked(timetable, person, period).map(({ type }) => type);
    if (!inDays) return periods.filter((period) => typesIn(period).length).map((period) => [period]);
    return days.map(halvesOf).filter(([am, pm]) => typesIn(am).some((type) => typesIn(pm).includes(type)));
  };
  const last = rule.max ?? rule.min;
  const amount = `${wanted}${last === undefined ? " of" : ""} ${last === 1 ? unit.one : unit.many}`;

  return {
    meaning: `${capital(words.each)} has ${rule.max === 0 ? `no ${unit.many}` : amount} ${where}`,
    spots: scope.spots,
    check: (timetable) =>
      people.flatMap((person) => {
        const found = counts(timetable, person);
        const units = distanceFrom(found.length, rule);
        if (!units) return [];
        const cells = found.length > (rule.max ?? Infinity) ? found.flat() : [null];
        return {
          says: `${department.personName(person)} has ${counted(found.length, unit)} ${where}, and the rule says ${wanted}`,
          spots: cells.map((period) => department.spot(person, period, scope.choice)),
          units,
        };
      }),
    rows(picks, add) {
      for (const person of people) {
        const whole = picks.plans[person]!.map(([am, pm]) => !!am && am.type === pm?.type && scope.types.has(am.type));
        const sum = inDays
          ? picks.logic.sum(days.flatMap((day) => picks.on(person, day).filter((_, plan) => whole[plan])))
          : picks.tally([person], periods, ({ type }) => Number(scope.types.has(type)));
        add(sum, rule.min, rule.max, { person, choice: scope.choice });
      }
    },
    progress(timetable, person) {
      if (!people.includes(person) || rule.max === 0) return [];
      const name = capital(`${unit.many} ${where}`);
      return [{ name, have: counts(timetable, person).length, min: rule.min, max: rule.max }];
    },
  };
}

export const countKind: RoomsKind<typeof countSchema> = {
  schema: countSchema,
  part: count,
  loosening: { staffs: false, bounds: true },
  waives: ({ person }) => ({ person }),
  section: "rules",
  refers: SCOPE_REFERENCES,
  costsPer: ({ unit }) => (unit === "fullDays" ? "full day" : "half-day"),
  blanks: (rule) => [
    "In the four weeks,",
    surgeons(),
    "has",
    BOUNDS,
    choice(
      "What is counted",
      rule.unit ?? "halfDays",
      [
        ["halfDays", "half-days"],
        ["fullDays", "full days"],
      ],
      (unit) => ({ unit }),
    ),
    ...whereAndWhen(rule),
  ],
  exceptionBlanks: () => ["for", surgeons("everyone")],
  missing: needsBounds,
  starters: () => [
    {
      label: "Time in some room types",
      hint: "At most 16 half-days in any operating room",
      fields: { kind: "count", max: 16 },
    },
  ],
  sample: (draw) => ({
    kind: "count",
    ...sampleScope(draw),
    ...draw.bounds(8),
    unit: draw.one([undefined, "halfDays", "fullDays"]),
  }),
};

export const isCount = isOf(countKind);
