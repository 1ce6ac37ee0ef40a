import { z } from "zod";
import { ruleFields, selector, weightField } from "../../shared/schema";
import { HALVES } from "../half-days";

export const half = z.enum(HALVES);

/** What every rule of a rooms plan takes. */
export const scopeFields = {
  ...ruleFields,
  ...weightField,
  roomTypes: selector,
  days: selector,
  half: half.optional(),
  except: z.array(z.strictObject({ who: selector, days: selector, half: half.optional() })).optional(),
};

export type ScopedRule = z.infer<z.ZodObject<typeof scopeFields>>;
