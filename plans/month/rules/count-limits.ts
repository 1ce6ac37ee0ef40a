import { TOLERANCE } from "@/engine/model/types";
import { span, type Dates } from "../calendar";
import type { Context } from "../context";
import { lessLeave, ownDates, workingDates, type Resident } from "../residents";
import type { CountRule } from "./count";

type Bounds = { min?: number; max?: number };

/** Dates over which one person's tally is bounded. */
export type Limit = Dates & Bounds;

const roundUp = (value: number): number => Math.ceil(value - TOLERANCE) + 0;
const roundDown = (value: number): number => Math.floor(value + TOLERANCE);

function scaled({ min, max }: Bounds, least: (min: number) => number, most: (max: number) => number): Bounds {
  return { min: min === undefined ? min : least(min), max: max === undefined ? max : most(max) };
}

/** A resident's part of a full-timer's bounds, under `prorate`. */
export const proratedPart = ({ prorate }: CountRule, resident: Resident): number =>
  prorate ? (resident.share * workingDates(resident)) / prorate : 1;

/** The bounds for so many dates, where they are averages. */
function averaged(rule: CountRule, per: number, length: number): Bounds {
  const exact = (bound: number): number => (bound * length) / per;
  const fractional = rule.unit === "hours" || rule.points?.some(({ points }) => !Number.isInteger(points));
  if (fractional) return scaled(rule, exact, exact);
  const { min, max } = scaled(
    rule,
    (bound) => roundUp(exact(bound)),
    (bound) => roundDown(exact(bound)),
  );
  // With no whole number between the averages, either neighbour will do.
  return min !== undefined && max !== undefined && min > max ? { min: max, max: min } : { min, max };
}

/** `whole` is what a count with no window covers. */
export function limitsOf(rule: CountRule, { calendar }: Context, resident: Resident, whole: Dates): Limit[] {
  const { window, per, prorate } = rule;
  const over = (length: number): Bounds => (per ? averaged(rule, per, length) : { min: rule.min, max: rule.max });
  if (prorate) {
    const part = proratedPart(rule, resident);
    return [
      {
        ...whole,
        ...scaled(
          rule,
          (min) => roundDown(min * part),
          (max) => roundUp(max * part),
        ),
      },
    ];
  }
  if (!window) return [{ ...whole, ...over(workingDates(resident)) }];

  const limits = span(calendar.first, calendar.last).map((to): Limit => {
    const from = to - window + 1;
    const length = resident.leave.length ? lessLeave(resident, { from, to }).length : window;
    const { min, max } = over(length);
    const minApplies = resident.first <= from && to <= resident.last && (per || length === window);
    return { from, to, min: minApplies ? min : undefined, max };
  });
  // A short rotation is averaged over its own length, not over dates spent elsewhere.
  const own = resident.last - resident.first + 1;
  if (per && own > 0 && own < window) limits.push({ ...ownDates(resident), ...over(workingDates(resident)) });
  return limits;
}
