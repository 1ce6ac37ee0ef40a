import { z } from "zod";
import { appRouter } from "..";
import type { Meta } from "../../core/trpc";

export interface Procedure {
  path: string;
  type: "query" | "mutation" | "subscription";
  meta?: Meta;
  /** A JSON Schema for each `.input()`. */
  inputs: any[];
}

export function procedures(): Procedure[] {
  return Object.entries<any>(appRouter._def.procedures).map(([path, { _def }]) => ({
    path,
    type: _def.type,
    meta: _def.meta,
    inputs: _def.inputs.map((input: z.ZodType) => z.toJSONSchema(input, { io: "input", unrepresentable: "any" })),
  }));
}

const texts = ["x", "2027-01-04", "2027-01", "someone@example.org", "0123456789"];

function sample(schema: any, name: string, idFor: (field: string) => string): unknown {
  if ("const" in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  const [variant] = schema.anyOf ?? schema.oneOf ?? [];
  if (variant) return sample(variant, name, idFor);
  if (schema.format === "uuid") return idFor(name);
  if (schema.type === "object") {
    const isId = (field: any) => (field.items ?? field.anyOf?.[0] ?? field).format === "uuid";
    const fields = Object.entries<any>(schema.properties ?? {}).filter(
      ([key, field]) => schema.required?.includes(key) || isId(field),
    );
    return Object.fromEntries(fields.map(([key, field]) => [key, sample(field, key, idFor)]));
  }
  if (schema.type === "array") return schema.items ? [sample(schema.items, name, idFor)] : [];
  if (schema.type === "boolean") return true;
  if (schema.type === "integer" || schema.type === "number") return Math.max(schema.minimum ?? 1, 1);
  if (/email/i.test(name)) return "someone@example.org";
  if (name === "timeZone") return "America/Detroit";
  const fits = (text: string) =>
    text.length >= (schema.minLength ?? 0) && new RegExp(schema.pattern ?? "", "u").test(text);
  return (/^(date|from|to)$/.test(name) ? texts.slice(1) : texts).find(fits) ?? "x";
}

/** An input of the right shape, with every id that the procedure takes. */
export function sampleInput({ inputs }: Procedure, idFor: (field: string) => string) {
  return inputs.length > 0 ? Object.assign({}, ...inputs.map((input) => sample(input, "", idFor))) : undefined;
}
