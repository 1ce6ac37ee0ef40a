import { z } from "zod";
import { addSums } from "@/engine/model/builder";
import { BOUNDS, choice } from "../../shared/blanks";
import { sumOf } from "../../shared/lists";
import { needsBounds } from "../../shared/rule-kind";
import { boundFields, boundsInOrder } from "../../shared/schema";
import { bounds, capital, counted, noun } from "../../shared/words";
import { WORDS } from "../department";
import { onHalfDay } from "../half-days";
import { exceptionBlanks, sampleScope, SCOPE_REFERENCES, scopeFields, surgeons, whereAndWhen } from "./fields";
import { distanceFrom, type RoomsKind, type RoomsRulePart, type Scope } from "./scope";

const coverSchema = z
  .strictObject({
    ...scopeFields,
    ...boundFields,
    kind: z.literal("cover"),
    unit: z.enum(["people", "rooms"]).optional(),
  })
  .check(boundsInOrder);

/** In each half-day, the surgeons in these room types, or the rooms they hold there, are in bounds. */
function cover(rule: z.infer<typeof coverSchema>, scope: Scope): RoomsRulePart {
  const { department, people, words } = scope;
  const inRooms = rule.unit === "rooms";
  const unit = inRooms ? noun("room") : WORDS.person;
  const periods = scope.periods.filter((period) => !scope.waived(null, [period]));
  const wanted = bounds(rule.min, rule.max);
  const among = words.all.replace(/^all /, "");
  const last = rule.max ?? rule.min;
  const amount = last === undefined ? `any number of ${unit.many}` : `${wanted} ${last === 1 ? unit.one : unit.many}`;
  const whose = rule.who?.length ? `${inRooms ? " for" : " of the"} ${among}` : "";
  const what = inRooms || !whose ? `${amount}${whose}` : `${wanted}${whose}`;

  return {
    meaning: `${capital(what)} in ${words.where}${words.when || " in every half-day"}`,
    spots: () => periods.flatMap((period) => [...scope.types].map((type) => department.spot(null, period, type))),
    check: (timetable) =>
      periods.flatMap((period) => {
        const present = people.filter((person) => scope.booked(timetable, person, period).length);
        const rooms = present.flatMap((person) => scope.booked(timetable, person, period)).map((b) => b.rooms);
        const have = inRooms ? sumOf(rooms) : present.length;
        const units = distanceFrom(have, rule);
        const excused = have > (rule.max ?? Infinity) && present.some((person) => scope.waived(person, [period]));
        if (!units || excused) return [];
        const found = inRooms || !whose ? `${counted(have, unit)}${whose}` : `${have}${whose}`;
        return {
          says: `${found} in ${words.where} ${onHalfDay(department.halfDays[period]!)}, and the rule says ${wanted}`,
          spots: [null, ...present].map((person) => department.spot(person, period, scope.choice)),
          units,
        };
      }),
    rows(picks, add) {
      for (const period of periods) {
        const sum = picks.tally(people, [period], ({ type, rooms }) =>
          scope.types.has(type) ? (inRooms ? rooms : 1) : 0,
        );
        const about = { period, choice: scope.choice };
        const excused = people.filter((person) => scope.waived(person, [period]));
        if (!excused.length || rule.max === undefined) {
          add(sum, rule.min, rule.max, about);
          continue;
        }
        // An excess concerns those who are there, so any one of them with an exception lifts the bound.
        const there = picks.tally(excused, [period], ({ type }) => Number(scope.types.has(type)));
        const most = people.length * sum.coefs.reduce((top, coef) => Math.max(top, coef), 0);
        add(sum, rule.min, undefined, about);
        add(addSums([sum, there], [1, -most]), undefined, rule.max, about);
      }
    },
  };
}

export const coverKind: RoomsKind<typeof coverSchema> = {
  schema: coverSchema,
  part: cover,
  loosening: { staffs: true, bounds: true },
  waives: ({ period }) => ({ period }),
  section: "rules",
  refers: SCOPE_REFERENCES,
  costsPer: ({ unit }) => `${unit === "rooms" ? "room" : "surgeon"} too many or too few`,
  blanks: (rule) => [
    "There are",
    BOUNDS,
    choice(
      "What is counted",
      rule.unit ?? "people",
      [
        ["people", "surgeons"],
        ["rooms", "rooms"],
      ],
      (unit) => ({ unit }),
    ),
    rule.unit === "rooms" ? "held by" : "from",
    surgeons("all surgeons"),
    ...whereAndWhen(rule),
  ],
  exceptionBlanks,
  missing: needsBounds,
  starters: () => [
    {
      label: "Surgeons on hand",
      hint: "A trauma surgeon in the main OR every morning",
      fields: { kind: "cover", min: 1 },
    },
    {
      label: "Rooms for an expertise",
      hint: "Three clinic rooms for hand surgeons",
      fields: { kind: "cover", unit: "rooms", min: 2 },
    },
  ],
  sample: (draw) => ({
    kind: "cover",
    ...sampleScope(draw),
    ...draw.bounds(3),
    unit: draw.one([undefined, "people", "rooms"]),
  }),
};
