import type { Literal } from "@/engine/model/types";
import { HOUR } from "../../shared/dates";
import { sumOf } from "../../shared/lists";
import { byStart, hoursOf, overlap, type Dates, type Interval, type Slot } from "../calendar";
import { optionalDutiesOf, type OptionalDuty } from "../duties";
import type { Resident } from "../residents";
import type { MonthVariables } from "../variables";
import { candidates, startsIn, type Selection, type UnitCounter } from "./unit";

/** Trims work that overlaps, so that no hour counts twice. */
function apart(work: readonly Interval[]): Interval[] {
  let reached = -Infinity;
  return work.toSorted(byStart).map((each) => {
    const start = Math.max(each.start, reached);
    reached = Math.max(each.end, start);
    return { start, end: reached };
  });
}

const hoursIn = (work: readonly Interval[]): number => sumOf(apart(work).map(hoursOf));

/** A clinic held during a shift adds no hours. */
function hoursBeyond(slot: Slot, duties: readonly Interval[]): number {
  let hours = hoursOf(slot);
  for (const duty of duties)
    hours -= Math.max(0, Math.min(slot.end, duty.end) - Math.max(slot.start, duty.start)) / HOUR;
  return hours;
}

export function hoursCounter(selection: Selection): UnitCounter {
  const { context, fields } = selection;
  const dutiesIn = (resident: Resident, dates: Dates): { required: Interval[]; optional: OptionalDuty[] } => {
    const starts = startsIn(selection, resident, dates);
    return {
      required: apart(selection.duties(resident).filter(starts)),
      optional: fields.duties ? optionalDutiesOf(context, resident).filter(starts) : [],
    };
  };

  const measure: UnitCounter["measure"] = (resident, counted, dates, worked) => {
    const { required, optional } = dutiesIn(resident, dates);
    const hours = counted.reduce((sum, slot) => sum + hoursBeyond(slot, required), hoursIn(required));
    const attended = optional.filter(({ missedBy }) => !worked.some(missedBy) && !resident.history.some(missedBy));
    if (!attended.length) return hours;
    return hours + hoursIn([...attended, ...required, ...counted]) - hoursIn([...required, ...counted]);
  };

  /** The optional duties, cut wherever other work starts or ends, so that each piece is added whole or not at all. */
  const pieces = (v: MonthVariables, resident: Resident, optional: OptionalDuty[], other: Held[]): Held[] => {
    const slots = optional.length ? context.slotsOf(resident) : [];
    const attended = optional.map((duty) => ({
      ...duty,
      literal: ~v.logic.any(slots.filter(duty.missedBy).map((slot) => v.has(resident, slot))),
    }));
    return attended.flatMap((duty, at) => {
      const earlier: Held[] = [...other, ...attended.slice(0, at)];
      const during = earlier.filter((work) => overlap(work, duty) && !(work.slot && duty.missedBy(work.slot)));
      const inner = during
        .flatMap(({ start, end }) => [start, end])
        .filter((cut) => duty.start < cut && cut < duty.end);
      const cuts = [...new Set([duty.start, ...inner, duty.end])].sort((a, b) => a - b);
      return cuts.slice(1).map((end, index) => {
        const piece = { start: cuts[index]!, end };
        const otherwise = during.filter((work) => overlap(work, piece)).map(({ literal }) => ~literal);
        return { ...piece, literal: v.logic.all([duty.literal, ...otherwise]) };
      });
    });
  };

  return {
    counts: (resident, dates) => startsIn(selection, resident, dates),
    measure,
    sum(v, resident, dates, settled) {
      const starts = startsIn(selection, resident, dates);
      const { slots, literals, picks } = candidates(selection, v, resident, dates, settled, starts);
      const { required, optional } = dutiesIn(resident, dates);
      const terms = [...literals, v.logic.yes];
      const hours = [...slots.map((slot) => hoursBeyond(slot, required)), hoursIn(required)];
      if (!optional.length) return { sum: v.logic.sum(terms, hours), picks };

      const added = pieces(v, resident, optional, [
        ...slots.map((slot, at) => ({ start: slot.start, end: slot.end, slot, literal: literals[at]! })),
        ...required.map((duty) => ({ ...duty, literal: v.logic.yes })),
      ]);
      const past = slots.slice(picks.length);
      return {
        sum: v.logic.sum([...terms, ...added.map(({ literal }) => literal)], [...hours, ...added.map(hoursOf)]),
        picks,
        idle: measure(resident, past, dates, []),
      };
    },
  };
}

/** Time that is worked if its literal holds. */
interface Held extends Interval {
  literal: Literal;
  slot?: Slot;
}
