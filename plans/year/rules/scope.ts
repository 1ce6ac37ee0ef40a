import { z } from "zod";
import type { Spot } from "../../grid";
import type { Progress } from "../../planner";
import type { Selector } from "../../problem";
import type { Path } from "../../shared/faults";
import type { RulePart } from "../../shared/parts";
import type { RuleKind } from "../../shared/rule-kind";
import type { Staffing } from "../../shared/places";
import { ruleFields, selector, weightField } from "../../shared/schema";
import type { Stints } from "../decisions";
import type { Schedule } from "../schedule";
import type { YearProblem } from "../schema";
import type { Year } from "../year";

const exception = z.strictObject({ who: selector, blocks: selector });
/** Coverage can be waived for some services and kept for the rest. */
export const coverException = exception.extend({ services: selector });
export type Exception = z.infer<typeof coverException>;

export const baseFields = { ...ruleFields, except: z.array(exception).optional() };
/** For the rules that select services and blocks. The same four may be preferences. */
export const selectingFields = { ...baseFields, ...weightField, services: selector, blocks: selector };

interface InProblem {
  problem: YearProblem;
}

export interface YearKind<S extends z.ZodType, R = z.infer<S>> extends RuleKind<S, InProblem, R> {
  /** The page of the set-up that lists it. */
  section: "requirements" | "coverage" | "rules";
  /** The rule in a year where `people` have leaves, on `service`. `waived` is the rule excepted for those. */
  onLeave(rule: R, leaves: { people: string[]; service: string; waived: R }): R;
  part(rule: R, year: Year, scope: Scope, path: Path): YearRulePart;
}

export interface YearRulePart extends RulePart<Schedule, Stints> {
  effects: Effects;
}

/** What a rule brings to fair shares, the grid and a resident's progress. */
export interface Effects {
  /** Whether it leaves one of its people a service in a block. */
  allows?(person: number, block: number, service: number): boolean;
  /** The bounds that it puts on its people in each of its services, in each of its blocks. */
  staffing?: { min?: number; max?: number };
  /** The same for one block, with its pools and exceptions. Fair shares read it. */
  places?(block: number): Staffing<number, number>[];
  progress?(schedule: Schedule, person: number): Progress[];
}

/** What a rule's selectors and exceptions mean. */
export interface Scope {
  people: number[];
  services: number[];
  blocks: number[];
  /** Whether a breach that concerns these people and touches any of these blocks is waived. One exception must name them all. */
  waived(people: readonly number[], blocks: readonly number[], services?: readonly number[]): boolean;
  spots(): Spot[];
}

interface Selecting {
  who?: Selector;
  services?: Selector;
  blocks?: Selector;
  except?: Exception[];
}

/** With a `path`, a name that matches nothing is a fault. */
export function scopeOf(year: Year, rule: Selecting, path?: Path): Scope {
  const at = (...keys: Path): Path | undefined => path && [...path, ...keys];
  const people = year.people.select(rule.who, at("who"));
  const services = year.services.select(rule.services, at("services"));
  const blocks = year.blocks.select(rule.blocks, at("blocks"));
  const exceptions = (rule.except ?? []).map((exception, index) => ({
    anyone: !exception.who?.length,
    people: new Set(year.people.select(exception.who, at("except", index, "who"))),
    blocks: new Set(year.blocks.select(exception.blocks, at("except", index, "blocks"))),
    services: exception.services && new Set(year.services.select(exception.services, at("except", index, "services"))),
  }));
  // A part that selects everything is left out of a spot.
  const narrowed = (some: number[], all: number): (number | undefined)[] => (some.length < all ? some : [undefined]);

  return {
    people,
    services,
    blocks,
    waived: (concerned, touched, pool = []) =>
      exceptions.some(
        (exception) =>
          (exception.anyone || (concerned.length > 0 && concerned.every((person) => exception.people.has(person)))) &&
          touched.some((block) => exception.blocks.has(block)) &&
          (!exception.services || pool.some((service) => exception.services?.has(service))),
      ),
    spots: () =>
      narrowed(people, year.people.items.length).flatMap((person) =>
        narrowed(blocks, year.calendar.length).flatMap((block) =>
          narrowed(services, year.stints.length).map((service) => year.spot(person, block, service)),
        ),
      ),
  };
}

/** How far a count is outside a rule's bounds. */
export const distanceOutside = (count: number, { min, max }: { min?: number; max?: number }): number =>
  Math.max(0, (min ?? -Infinity) - count, count - (max ?? Infinity));

/** A label's `choice`, where a row is about just one service. */
export const onlyOne = (services: readonly number[]): number | undefined =>
  services.length === 1 ? services[0] : undefined;
