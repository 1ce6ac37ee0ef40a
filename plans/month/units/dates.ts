import type { Literal } from "@/engine/model/types";
import { span, type Dates, type Stretch } from "../calendar";
import { isOwnDate, type Resident } from "../residents";
import { weekendsOf } from "../weekends";
import { candidates, startsIn, type Selection, type UnitCounter } from "./unit";

/* The units that count each day or weekend once, however much work is in it. */

/** The days or weekends that a piece of work uses up. None, if it does not count. */
type Uses = (resident: Resident, dates: Dates) => (work: Stretch) => number[];

function usedUp(selection: Selection, uses: Uses, byDate = false): UnitCounter {
  return {
    counts(resident, dates) {
      const used = uses(resident, dates);
      return (slot) => used(slot).length > 0;
    },
    measure: (resident, counted, dates) =>
      new Set([...counted, ...selection.duties(resident)].flatMap(uses(resident, dates))).size,
    sum(v, resident, dates, settled) {
      const used = uses(resident, dates);
      const { slots, literals, picks } = candidates(
        selection,
        v,
        resident,
        dates,
        settled,
        (slot) => used(slot).length > 0,
      );
      const groups = new Map<number, Literal[]>();
      const put = (work: Stretch, literal: Literal): void =>
        used(work).forEach((key) => groups.set(key, [...(groups.get(key) ?? []), literal]));
      slots.forEach((slot, at) => put(slot, literals[at]!));
      for (const duty of selection.duties(resident)) put(duty, v.logic.yes);
      const terms = [...groups].flatMap(([key, group]) =>
        byDate && !selection.byPeriod && isOwnDate(resident, key) && !group.includes(v.logic.yes)
          ? v.worksTerms(resident, key, selection.shifts)
          : v.logic.any(group),
      );
      return { sum: v.logic.sum(terms), picks };
    },
  };
}

const byStartDate =
  (selection: Selection, used: (work: Stretch) => number[]): Uses =>
  (resident, dates) => {
    const starts = startsIn(selection, resident, dates);
    return (work) => (starts(work) ? used(work) : []);
  };

export const daysCounter = (selection: Selection): UnitCounter =>
  usedUp(
    selection,
    byStartDate(selection, ({ day }) => [day]),
    true,
  );

export const weekendsCounter = (selection: Selection): UnitCounter =>
  usedUp(selection, byStartDate(selection, weekendsOf(selection.context.month)));

export const calendarDaysCounter = (selection: Selection): UnitCounter =>
  usedUp(selection, (resident, { from, to }) => {
    const onDay = selection.days(resident);
    return ({ day, lastDay }) => (onDay(day) ? span(Math.max(day, from), Math.min(lastDay, to)) : []);
  });
