import { z } from "zod";
import { capital } from "../../shared/words";
import { onHalfDay } from "../half-days";
import { scopeFields } from "./fields";
import { cellsOf, type RoomsKind, type RoomsRulePart, type Scope } from "./scope";

export const forbidSchema = z.strictObject({ ...scopeFields, kind: z.literal("forbid") });

/** They have none of these room types in these half-days. */
export function forbid(scope: Scope): RoomsRulePart {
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
  waives: ({ person, period }) => ({ person, period }),
};
