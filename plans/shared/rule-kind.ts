import type { z } from "zod";
import type { Spot } from "../grid";

/** How a rule of some kind can give way. */
export interface Loosening {
  /** It staffs periods. It binds people together, and a shortfall is nobody's in particular. */
  staffs: boolean;
  /** Its `min` and `max` are a number that a way out may move. */
  bounds: boolean;
}

/** All that the rest of the product knows about one kind of rule. Nothing outside a kind tests a rule's `kind`. */
export interface RuleKind<S extends z.ZodType, R = z.infer<S>> {
  schema: S;
  loosening: Loosening;
  /** The parts of a breach's spot that an exception for it should name. */
  waives(spot: Spot, rule: R): Spot;
}

/** The schemas of a table of kinds, for their union. Each kind must be listed under its own name. */
export function schemasOf<T extends { [K in keyof T]: { schema: z.ZodType<{ kind: K }> } }>(
  kinds: T,
): [T[keyof T]["schema"], ...T[keyof T]["schema"][]] {
  const [first, ...others] = (Object.keys(kinds) as (keyof T)[]).map((name) => kinds[name].schema);
  return [first!, ...others];
}
