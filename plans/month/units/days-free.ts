import type { Literal } from "@/engine/model/types";
import { DAY, instantOf } from "../../shared/dates";
import { byStart, overlap, type Dates, type Interval } from "../calendar";
import type { Resident } from "../residents";
import { candidates, type Selection, type UnitCounter } from "./unit";

/** Whole 24-hour periods without work: each free stretch between the span's two midnights gives as many as fit. */
export function daysFreeCounter(selection: Selection): UnitCounter {
  const { timeZone } = selection.context.month;
  const timeOf = ({ from, to }: Dates): Interval => ({
    start: instantOf(from, 0, timeZone),
    end: instantOf(to + 1, 0, timeZone),
  });
  const takesUp = (dates: Dates): ((work: Interval) => boolean) => {
    const time = timeOf(dates);
    return (work) => dates.from <= dates.to && work.start < work.end && overlap(work, time);
  };
  const fixed = (resident: Resident, dates: Dates): Interval[] => {
    const leave = resident.leave.map(({ from, to }) => ({
      from: Math.max(from, dates.from),
      to: Math.min(to, dates.to),
    }));
    return [...selection.duties(resident), ...leave.filter(({ from, to }) => from <= to).map(timeOf)].filter(
      takesUp(dates),
    );
  };
  const daysFree = (taken: Interval[], dates: Dates): number => {
    const time = timeOf(dates);
    let [free, since] = [0, time.start];
    for (const { start, end } of [...taken.sort(byStart), { start: time.end, end: time.end }]) {
      free += Math.floor(Math.max(0, start - since) / DAY);
      since = Math.max(since, end);
    }
    return free;
  };

  return {
    counts: (_, dates) => takesUp(dates),
    measure(resident, counted, dates, worked) {
      const past = resident.history.filter(selection.selects(resident, worked)).filter(takesUp(dates));
      return daysFree([...past, ...counted, ...fixed(resident, dates)], dates);
    },
    unworked: (resident, dates) => daysFree(fixed(resident, dates), dates),
    sum(v, resident, dates, _, oneIsEnough) {
      const { logic } = v;
      const time = timeOf(dates);
      const { slots, literals, picks } = candidates(selection, v, resident, dates, resident.history, takesUp(dates));
      const taken = [
        ...slots.map(({ start, end }, at) => ({ start, end, literal: literals[at]! })),
        ...fixed(resident, dates).map(({ start, end }) => ({ start, end, literal: logic.yes })),
      ];
      const isFree = (start: number): Literal =>
        ~logic.any(taken.filter((work) => overlap(work, { start, end: start + DAY })).map(({ literal }) => literal));
      const fits = (start: number): boolean => start + DAY <= time.end;
      const ends = [...new Set([time.start, ...taken.map(({ end }) => end)])].filter(fits);
      if (oneIsEnough) return { sum: logic.sum(ends.map(isFree)), picks };

      // A day free starts where the span starts, where work ends, or where another day free ends.
      const starts = new Set(ends);
      for (const start of starts) if (fits(start + DAY)) starts.add(start + DAY);
      const days = new Map<number, Literal>();
      for (const start of [...starts].sort((a, b) => a - b)) {
        const ending = taken.filter(({ end }) => end === start).map(({ literal }) => literal);
        const begins = start === time.start ? logic.yes : logic.any([...ending, days.get(start - DAY) ?? logic.no]);
        days.set(start, begins === logic.no ? begins : logic.all([begins, isFree(start)]));
      }
      return { sum: logic.sum([...days.values()]), picks };
    },
  };
}
