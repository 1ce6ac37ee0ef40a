import type { DayTest } from "../shared/days";
import type { Path } from "../shared/faults";
import type { Context } from "./context";
import type { Exception } from "./fields";
import type { Resident } from "./residents";

/** Whether a breach that touches these dates, and is about these shifts, is waived. */
export type Waiver = (days: readonly number[], shifts: Iterable<number>) => boolean;

/** Given to everyone whom no exception names, so that callers can take a shorter way. */
export const NEVER: Waiver = () => false;

export interface Waivers {
  /** With `topLevel`, dates are read without the person's own sets. */
  of(resident: Resident, topLevel?: boolean): Waiver;
  /** The exceptions that name a resident, for rows that must match their dates and their shifts apart. */
  each(resident: Resident): { onDay?: DayTest; shifts?: Set<number> }[];
  /** For a breach that is nobody's in particular: it takes an exception that names all of `people`. */
  ofAll(people: readonly Resident[]): Waiver;
}

export function waiversOf(context: Context, except: Exception[] | undefined, path?: Path): Waivers {
  const exceptions = (except ?? []).map(({ who, days, shifts }, at) => {
    const place = (field: string): Path | undefined => path && [...path, "except", at, field];
    return {
      people: who?.length ? new Set(context.anyone(who, place("who"))) : undefined,
      days: days?.length ? context.days(days, place("days")) : undefined,
      shifts: shifts?.length ? context.which(shifts, place("shifts")) : undefined,
    };
  });
  const waiver = (matching: typeof exceptions, reader?: Resident): Waiver => {
    if (!matching.length) return NEVER;
    const tests = matching.map(({ days, shifts }) => ({ onDay: days?.(reader), shifts }));
    return (days, touched) =>
      tests.some(
        ({ onDay, shifts }) =>
          (!onDay || days.some((day) => onDay(day))) && (!shifts || [...touched].some((shift) => shifts.has(shift))),
      );
  };
  const naming = (all: readonly Resident[]): typeof exceptions =>
    exceptions.filter(({ people }) => !people || (all.length > 0 && all.every((resident) => people.has(resident))));
  return {
    of: (resident, topLevel) => waiver(naming([resident]), topLevel ? undefined : resident),
    each: (resident) => naming([resident]).map(({ days, shifts }) => ({ onDay: days?.(resident), shifts })),
    ofAll: (people) => waiver(naming(people)),
  };
}
