import { addSums } from "@/engine/model/builder";
import { TOLERANCE, type Literal, type Sum } from "@/engine/model/types";
import type { Spot } from "../../grid";
import type { Selector } from "../../problem";
import type { Path } from "../../shared/faults";
import type { RulePart } from "../../shared/parts";
import type { Staffing } from "../../shared/places";
import { span, type Slot } from "../calendar";
import type { Context } from "../context";
import type { Days } from "../day-sets";
import { waiversOf, type Waivers } from "../exceptions";
import type { Exception } from "../fields";
import type { Resident } from "../residents";
import type { Schedule } from "../schedule";
import type { MonthVariables } from "../variables";

export interface MonthRulePart extends RulePart<Schedule, MonthVariables> {
  /** For a rule that closes shifts to a resident outright: which ones. Fair shares and supply read it. */
  bars?(resident: Resident): ((slot: Slot) => boolean) | undefined;
  /** For a rule that staffs shifts whatever else happens: what it asks on each date. Fair shares read it. */
  staffing?(): Staffing<Resident, Slot>[];
  /** For a rule that bounds how many shifts a resident works in the whole month. Fair shares read it. */
  total?(resident: Resident): Total | undefined;
}

export interface Total {
  shifts: ReadonlySet<number>;
  /** Whether the rule picks those shifts by name, as opposed to starting from all. */
  named: boolean;
  min?: number;
  max?: number;
  /** The one number that it asks for, before any rounding. */
  target?: number;
}

export interface Scope {
  people: Resident[];
  days: Days;
  waivers: Waivers;
  /** The cells that the rule governs, narrowed to `shifts` unless that is all of them. */
  spots(shifts?: ReadonlySet<number>): Spot[];
}

/** Resolves the fields that every rule has. */
export function scopeOf(
  context: Context,
  rule: { who?: Selector; days?: Selector; except?: Exception[] },
  path: Path,
): Scope {
  const people = context.who(rule.who, [...path, "who"]);
  const days = context.days(rule.days, [...path, "days"]);
  const waivers = waiversOf(context, rule.except, path);
  const spots: Scope["spots"] = (shifts) =>
    people.flatMap((resident) => {
      const [onDay, waived] = [days(resident), waivers.of(resident)];
      return span(resident.first, resident.last).flatMap((day) => {
        const running = onDay(day) ? context.calendar.on(day) : [];
        const slots = running.filter(({ shift }) => (shifts?.has(shift) ?? true) && !waived([day], [shift]));
        const whole = slots.length > 0 && slots.length === running.length;
        return whole ? context.spot(resident, day) : context.spots(resident, slots);
      });
    });
  return { people, days, waivers, spots };
}

/** The one shift of a list, to label a row with. */
export const soleShift = (slots: readonly Slot[]): number | undefined =>
  slots.length === 1 ? slots[0]!.shift : undefined;

/**
 * How far `sum` is over `max`, as a sum to hold at or under 0. Where its constant, which is history, is already
 * over, or open history could be, that is no breach until one of `picks` adds to it. Otherwise there is nothing
 * to restate.
 */
export function excessOverHistory(v: MonthVariables, sum: Sum, picks: Literal[], max: number | undefined): Sum | null {
  const most = v.openHistory ? sum.coefs.reduce((total, coef) => total + coef, sum.constant) : sum.constant;
  if (max === undefined || most <= max + TOLERANCE) return null;
  return addSums([{ ...sum, constant: sum.constant - most }, v.logic.sum([v.logic.any(picks)], [most - max])]);
}
