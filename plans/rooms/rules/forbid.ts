import { z } from "zod";
import { personAndPeriod } from "../../shared/rule-kind";
import { capital } from "../../shared/words";
import { onHalfDay } from "../half-days";
import { exceptionBlanks, sampleScope, SCOPE_REFERENCES, scopeFields, surgeons, whereAndWhen } from "./fields";
import { cellsOf, type RoomsKind, type RoomsRulePart, type Scope } from "./scope";

const forbidSchema = z.strictObject({ ...scopeFields, kind: z.literal("forbid") });

/** They have none of these room types in these half-days. */
function forbid(scope: Scope): RoomsRulePart {
  const { department, words } = scope;
  return {
    meaning: `${capital(words.each)} is never in ${words.where}${words.when}`,
    spots: scope.spots,
    check: (timetable) =>
      cellsOf(scope).flatMap(({ person, period }) =>
        scope.booked(timetable, person, period).map(({ type }) => ({
          says: `${department.personName(person)} has ${department.typeName(type)} ${onHalfDay(department.halfDays[period]!)}, which a rule keeps them out of`,
          spots: [department.spot(person, period, type)],
        })),
      ),
    rows({ logic, inTypes }, add) {
      for (const cell of cellsOf(scope)) {
        add(logic.sum(inTypes(cell.person, cell.period, scope.types)), undefined, 0, { ...cell, choice: scope.choice });
      }
    },
  };
}

export const forbidKind: RoomsKind<typeof forbidSchema> = {
  schema: forbidSchema,
  part: (_, scope) => forbid(scope),
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "rules",
  refers: SCOPE_REFERENCES,
  costsPer: () => "half-day",
  blanks: (rule) => ["Never put", surgeons("any surgeon"), ...whereAndWhen(rule)],
  exceptionBlanks,
  missing: () => false,
  starters: () => [
    {
      label: "Keep out",
      hint: "No clinic on Friday afternoons",
      fields: { kind: "forbid", days: ["fri"], half: "pm" },
    },
  ],
  sample: (draw) => ({ kind: "forbid", ...sampleScope(draw) }),
};
