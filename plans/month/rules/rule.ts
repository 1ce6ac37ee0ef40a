import type { z } from "zod";
import { addSums } from "@/engine/model/builder";
import { TOLERANCE, type Literal, type Sum } from "@/engine/model/types";
import type { Spot } from "../../grid";
import type { Noun } from "../../planner";
import type { Selector } from "../../problem";
import { highestOf } from "../../shared/conditions";
import type { Path } from "../../shared/faults";
import type { RulePart } from "../../shared/parts";
import type { Staffing } from "../../shared/places";
import type { RuleKind } from "../../shared/rule-kind";
import { span, type Slot } from "../calendar";
import type { Context } from "../context";
import type { Days } from "../day-sets";
import type { DutyRule } from "../duties";
import { waiversOf, type Waivers } from "../exceptions";
import type { Exception } from "../fields";
import type { Resident } from "../residents";
import type { Schedule } from "../schedule";
import type { Month } from "../schema";
import type { MonthVariables } from "../variables";

interface InProblem {
  problem: Month;
}

export interface MonthKind<S extends z.ZodType, R = z.infer<S>> extends RuleKind<S, InProblem, R> {
  /** By how many dates it looks back at history. */
  lookBack(rule: R): number;
  /** If the rule limits work or demands rest: that part of it, with no exception, for the audit of duty hours. */
  dutyLimit(rule: R): R | undefined;
  part(rule: R, context: Context, path: Path): MonthRulePart;
}

export interface MonthRulePart extends RulePart<Schedule, MonthVariables> {
  effects: Effects;
}

/** What a rule brings to supply and demand, fair shares and the grid. Most are read of hard rules alone. */
export interface Effects {
  /** The shifts that it closes to a resident outright. */
  bars?(resident: Resident): ((slot: Slot) => boolean) | undefined;
  /** What it asks of shifts on each date, whatever else happens. */
  staffing?(): Staffing<Resident, Slot>[];
  /** How it bounds the number of shifts that a resident works in the whole month. */
  total?(resident: Resident): Total | undefined;
  /** The hours that it puts between any two ordinary shifts, for everyone. */
  rest?: number;
  /** A duty that it puts in its people's days. It is read of a preference too. */
  duty?: DutyRule;
  /** Where it is valid and unlikely to do what was meant. Each follows the rule's name in a sentence. */
  warnings?(): string[];
}

export interface Total {
  shifts: ReadonlySet<number>;
  /** Whether the rule picks those shifts by name, as opposed to starting from all. */
  named: boolean;
  what: Noun;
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
 * How far `sum` is over `max`, as a sum to hold at or under 0. Where `idle`, its value from history alone, is already
 * over, or open history could be, that is no breach until one of `picks` adds to it. Otherwise there is nothing
 * to restate.
 */
export function excessOverHistory(
  v: MonthVariables,
  sum: Sum,
  picks: Literal[],
  max: number | undefined,
  idle = sum.constant,
): Sum | null {
  const most = v.openHistory ? highestOf(sum) : idle;
  if (max === undefined || most <= max + TOLERANCE) return null;
  return addSums([{ ...sum, constant: sum.constant - most }, v.logic.sum([v.logic.any(picks)], [most - max])]);
}

/** Enough for a four-week average. */
export const FOUR_WEEKS = 28;

/** For `dutyLimit`. */
export const strictly = <R extends object>(rule: R): R => ({ ...rule, weight: undefined, except: undefined });

/** For `dutyLimit`, of a kind that limits work only as part of a duty-hour set. */
export const ifInRuleSet = <R extends { ruleSet?: string }>(rule: R): R | undefined =>
  rule.ruleSet ? strictly(rule) : undefined;
