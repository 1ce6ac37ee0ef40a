import type { Selector } from "../problem";
import type { Path } from "../shared/faults";
import { groupBy } from "../shared/lists";
import type { Slot } from "./calendar";
import type { Context } from "./context";
import type { Step } from "./fields";
import type { Resident } from "./residents";
import { aShift } from "./sentences";

export interface Pattern {
  /** The steps other than "any". Without `shifts`, a step is a day off. */
  steps: { offset: number; shifts?: Set<number> }[];
  length: number;
  /** Every shift that a step names. */
  shifts: number[];
  says: string;
}

export interface Placement {
  pattern: Pattern;
  /** The date of the first step. */
  day: number;
}

/** What a `pattern` rule or metric looks for. */
export interface Finder {
  patterns: Pattern[];
  /** Every pattern and start date that would be an occurrence if its steps matched. */
  placements(resident: Resident): Placement[];
  /** Those that do match `slots`, each with the shifts that make it. */
  find(resident: Resident, slots: readonly Slot[]): (Placement & { slots: Slot[] })[];
}

export function finderOf(context: Context, fields: { days?: Selector; patterns?: Step[][] }, path: Path): Finder {
  const days = context.days(fields.days, [...path, "days"]);
  const stepName = (step: Step): string =>
    step === "off" ? "a day off" : step === "any" ? "any day" : aShift(context, step);
  const patterns = (fields.patterns ?? []).map((written, at): Pattern => {
    const steps = written.flatMap((step, offset): Pattern["steps"] => {
      if (step === "any") return [];
      return [{ offset, shifts: step === "off" ? undefined : context.which(step, [...path, "patterns", at, offset]) }];
    });
    const shifts = steps.flatMap((step) => [...(step.shifts ?? [])]);
    return { steps, length: written.length, shifts, says: written.map(stepName).join(", then ") };
  });

  const placements: Finder["placements"] = (resident) => {
    const { first, last } = context.calendar;
    const onDay = days(resident);
    const found: Placement[] = [];
    for (const pattern of patterns) {
      const lastStep = pattern.steps.at(-1);
      if (!lastStep) continue;
      const earliest = Math.max(first - pattern.length + 1, resident.first - lastStep.offset);
      for (let day = earliest; day + pattern.length - 1 <= last; day++) if (onDay(day)) found.push({ pattern, day });
    }
    return found;
  };

  const find: Finder["find"] = (resident, slots) => {
    const byDay = groupBy(slots, (slot) => slot.day);
    const matches = ({ pattern, day }: Placement): boolean =>
      pattern.steps.every(({ offset, shifts }) => {
        const worked = byDay.get(day + offset);
        return shifts ? worked?.some((slot) => shifts.has(slot.shift)) : !worked?.some((slot) => !slot.standby);
      });
    const making = ({ pattern, day }: Placement): Slot[] =>
      pattern.steps.flatMap(({ offset, shifts }) => byDay.get(day + offset)?.filter((s) => shifts?.has(s.shift)) ?? []);
    return placements(resident)
      .filter(matches)
      .map((placement) => ({ ...placement, slots: making(placement) }));
  };
  return { patterns, placements, find };
}
