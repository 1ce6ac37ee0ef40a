import { faultsOf, type Pattern as Shape } from "@/engine/model/sequences";
import type { Selector } from "../problem";
import type { Path } from "../shared/faults";
import { memoised } from "../shared/lists";
import { patternShape, type Steps } from "../shared/sequences/shapes";
import type { Slot } from "./calendar";
import type { Context } from "./context";
import type { Waivers } from "./exceptions";
import type { Step } from "./fields";
import type { Resident } from "./residents";
import { monthSteps, rosterOf, stepsName, trackOf } from "./sequences";

export interface Pattern extends Steps {
  says: string;
}

export interface Occurrence {
  pattern: Pattern;
  /** The date of the first step. */
  day: number;
  /** The shifts that make it. */
  slots: Slot[];
}

/** What a `pattern` rule or metric looks for. */
export interface Finder {
  patterns: Pattern[];
  /** Every shift that a step names. */
  shifts: Set<number>;
  /** One for each pattern. */
  shapes(resident: Resident): Shape[];
  /** `slots` include their history. */
  find(resident: Resident, slots: readonly Slot[]): Occurrence[];
}

export function finderOf(
  context: Context,
  fields: { days?: Selector; patterns?: Step[][] },
  path: Path,
  waivers?: Waivers,
): Finder {
  const days = context.days(fields.days, [...path, "days"]);
  const patterns = (fields.patterns ?? []).map((written, at): Pattern => ({
    ...monthSteps(context, written, [...path, "patterns", at]),
    says: stepsName(context, written),
  }));
  const shapes = memoised((resident: Resident) => {
    const track = trackOf(context, resident, days, waivers);
    return patterns.map((pattern) => patternShape(track, pattern));
  });

  const find: Finder["find"] = (resident, slots) => {
    const roster = rosterOf(context, slots);
    return patterns.flatMap((pattern, at) =>
      faultsOf(shapes(resident)[at]!, roster).map(({ from }) => {
        const day = context.calendar.first + from;
        const making = pattern.steps.flatMap(({ offset, choices, has }) =>
          slots.filter((slot) => has && slot.day === day + offset && choices.has(slot.shift)),
        );
        return { pattern, day, slots: making };
      }),
    );
  };
  return { patterns, shifts: new Set(patterns.flatMap(({ named }) => named)), shapes, find };
}
