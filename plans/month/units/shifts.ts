import { sumOf } from "../../shared/lists";
import type { Slot } from "../calendar";
import type { Resident } from "../residents";
import { candidates, startsIn, type Selection, type UnitCounter } from "./unit";

/** Each shift counts the points of the last entry that matches it, or else 1. */
export function shiftsCounter(selection: Selection): UnitCounter {
  const { context, fields, path } = selection;
  const entries = (fields.points ?? []).map(({ shifts, days, points }, at) => ({
    shifts: context.which(shifts, [...path, "points", at, "shifts"]),
    days: context.days(days, [...path, "points", at, "days"]),
    points,
  }));
  const pointsOf = (resident: Resident, { day, shift }: Slot): number =>
    entries.findLast(({ shifts, days }) => shifts.has(shift) && days(resident)(day))?.points ?? 1;
  const counts: UnitCounter["counts"] = (resident, dates) => {
    const starts = startsIn(selection, resident, dates);
    return entries.length ? (slot) => starts(slot) && pointsOf(resident, slot) > 0 : starts;
  };
  return {
    counts,
    measure: (resident, counted) => sumOf(counted.map((slot) => pointsOf(resident, slot))),
    sum(v, resident, dates, settled) {
      const { slots, literals, picks } = candidates(
        selection,
        v,
        resident,
        dates,
        settled,
        counts(resident, dates, []),
      );
      return {
        sum: v.logic.sum(
          literals,
          slots.map((slot) => pointsOf(resident, slot)),
        ),
        picks,
      };
    },
  };
}
