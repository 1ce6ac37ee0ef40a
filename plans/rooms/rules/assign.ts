import { z } from "zod";
import { personAndPeriod } from "../../shared/rule-kind";
import { capital } from "../../shared/words";
import { onHalfDay } from "../half-days";
import { exceptionBlanks, sampleScope, SCOPE_REFERENCES, scopeFields, surgeons, whereAndWhen } from "./fields";
import { cellsOf, type RoomsKind, type RoomsRulePart, type Scope } from "./scope";

const assignSchema = z.strictObject({ ...scopeFields, kind: z.literal("assign") });

/** A commitment: in each of these half-days, each of them has one of these room types. */
function assign(scope: Scope): RoomsRulePart {
  const { department, words } = scope;
  return {
    meaning: `${capital(words.each)} is in ${words.where}${words.when || " in every half-day"}`,
    spots: scope.spots,
    check: (timetable) =>
      cellsOf(scope)
        .filter(({ person, period }) => !scope.booked(timetable, person, period).length)
        .map(({ person, period }) => ({
          says: `${department.personName(person)} is not in ${words.where} ${onHalfDay(department.halfDays[period]!)}, and is committed to it`,
          spots: [department.spot(person, period)],
        })),
    rows({ logic, inTypes }, add) {
      for (const cell of cellsOf(scope)) {
        add(logic.sum(inTypes(cell.person, cell.period, scope.types)), 1, undefined, { ...cell, choice: scope.choice });
      }
    },
  };
}

export const assignKind: RoomsKind<typeof assignSchema> = {
  schema: assignSchema,
  part: (_, scope) => assign(scope),
  loosening: { staffs: false, bounds: false },
  waives: personAndPeriod,
  section: "commitments",
  refers: SCOPE_REFERENCES,
  costsPer: () => "half-day",
  blanks: (rule) => ["Always put", surgeons(), ...whereAndWhen(rule)],
  exceptionBlanks,
  missing: () => false,
  starters({ people = [] }) {
    const who = people.slice(0, 1).map(({ id }) => id);
    return [{ label: "New commitment", hint: "", fields: { kind: "assign", who, days: ["mon"], half: "am" } }];
  },
  sample: (draw) => ({ kind: "assign", ...sampleScope(draw) }),
};
