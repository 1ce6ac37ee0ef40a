import type { z } from "zod";
import type { Spot } from "../grid";
import type { Selector } from "../problem";
import type { Blanks, NameList, Piece } from "./blanks";
import type { References } from "./references";

/** How a rule of some kind can give way. */
export interface Loosening {
  /** It staffs periods. It binds people together, and a shortfall is nobody's in particular. */
  staffs: boolean;
  /** Its `min` and `max` are a number that a way out may move. */
  bounds: boolean;
}

export type WithoutId<T> = T extends unknown ? Omit<T, "id"> : never;

/** A line of an Add list, in the words that a chief would use. */
export interface Offer {
  label: string;
  /** An example. */
  hint: string;
  /** Other words that a search should find it by. */
  words?: string;
  /** The heading that it is listed under. */
  topic?: string;
}

/** A way to begin a new item. */
export interface Starter<T> extends Offer {
  fields: WithoutId<T>;
}

/** Seeded chance, with which a kind makes odd but valid samples of itself. Only tests supply it. */
export interface Draw {
  /** A whole number from 0. */
  upTo(most: number): number;
  one<const T>(options: readonly T[]): T;
  many<T>(count: number, make: (at: number) => T): T[];
  maybe<T>(percent: number, make: () => T): T | undefined;
  /** True, or missing. */
  flag(percent: number): true | undefined;
  /** A selector of the sample plan's list, given `percent` of the time. */
  names(list: NameList, percent?: number): Selector | undefined;
  id(list: NameList | "rules"): string;
  bounds(most: number): { min?: number; max?: number };
  weight(): number | undefined;
}

/**
 * What a kind of rule or metric declares. `In` gives the problem that holds its items, at one remove because the
 * problem's type is inferred from its kinds. It must be a named interface: `tsc` resolves a literal type too early.
 */
export interface Kind<S extends z.ZodType, In extends { problem: unknown }, T = z.infer<S>> {
  schema: S;
  refers: References<z.infer<S>>;
  /** Its sentence in a form. */
  blanks(item: T, problem: In["problem"]): Blanks<T>;
  /** What a form should still ask for, though the format allows it to be left out. */
  missing(item: T): string | false;
  starters(problem: In["problem"]): Starter<T>[];
  /** For property tests. It should reach every field of the kind's own. */
  sample(draw: Draw): WithoutId<T>;
}

/** All that the rest of the product knows about one kind of rule. What it does not declare, nobody may assume. */
export interface RuleKind<S extends z.ZodType, In extends { problem: unknown }, R = z.infer<S>> extends Kind<S, In, R> {
  /** What a weight is paid for each of, such as "shift worked". Nothing where the rule cannot be a preference. */
  costsPer(rule: R): string | undefined;
  loosening: Loosening;
  /** The parts of a breach's spot that an exception for it should name. */
  waives(spot: Spot, rule: R): Spot;
  /** The sentence of one of its exceptions. */
  exceptionBlanks(exception: object): Piece<string, object>[];
}

/** For code that writes rules of one kind and must find them again, as a sheet of prerequisites does. */
export const isOf =
  <S extends z.ZodType & { shape: { kind: { value: string } } }>({ schema }: { schema: S }) =>
  (rule: { kind: string } | undefined): rule is z.infer<S> & { kind: string } =>
    rule?.kind === schema.shape.kind.value;

/** For `missing`. */
export const needsBounds = ({ min, max }: { min?: number; max?: number }): string | false =>
  min === undefined && max === undefined && "Fill in how many.";

/** For `waives`, where a breach is a person's and is not about one choice. */
export const personAndPeriod = ({ person, period }: Spot): Spot => ({ person, period });

/** The schemas of a table of kinds, for their union. Each kind must be listed under its own name. */
export function schemasOf<T extends { [K in keyof T]: { schema: z.ZodType<{ kind: K }> } }>(
  kinds: T,
): [T[keyof T]["schema"], ...T[keyof T]["schema"][]] {
  const [first, ...others] = (Object.keys(kinds) as (keyof T)[]).map((name) => kinds[name].schema);
  return [first!, ...others];
}
