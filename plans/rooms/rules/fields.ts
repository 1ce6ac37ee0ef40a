import { z } from "zod";
import { choice, names, type Blanks, type NamesBlank } from "../../shared/blanks";
import { fieldsOf, selectorOf, someOf } from "../../shared/references";
import type { Draw } from "../../shared/rule-kind";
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

type Exception = NonNullable<ScopedRule["except"]>[number];
const WHO_AND_DAYS = { who: selectorOf("people"), days: selectorOf("days") };
export const SCOPE_REFERENCES = {
  ...WHO_AND_DAYS,
  roomTypes: selectorOf("roomTypes"),
  except: someOf(fieldsOf<Exception>(WHO_AND_DAYS)),
};

export const surgeons = (everything?: string): NamesBlank<"who"> => names("people", "who", { everything });

const HALF_OPTIONS = [
  [undefined, "in both halves"],
  ["am", "in the morning"],
  ["pm", "in the afternoon"],
] as const;

/** "[in the morning] of [Mondays]". */
export const whenBlanks = (item: Exception): Blanks<Pick<Exception, "days" | "half">> => [
  choice("Half of the day", item.half, HALF_OPTIONS, (chosen) => ({ half: chosen })),
  "of",
  names("days", "days"),
];

export const whereAndWhen = (rule: ScopedRule): Blanks<Pick<ScopedRule, "roomTypes" | "days" | "half">> => [
  "in",
  names("roomTypes", "roomTypes"),
  ...whenBlanks(rule),
];

export const exceptionBlanks = (exception: Exception): Blanks<Exception> => [
  "for",
  surgeons("everyone"),
  ...whenBlanks(exception),
];

export const sampleScope = (draw: Draw): Pick<ScopedRule, "roomTypes" | "days" | "half" | "weight"> => ({
  roomTypes: draw.names("roomTypes"),
  days: draw.names("days"),
  half: draw.maybe(50, () => draw.one(HALVES)),
  weight: draw.weight(),
});
