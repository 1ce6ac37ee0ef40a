import { z } from "zod";
import type { Fault, Read } from "../problem";
import { didYouMean, Faults, isRecord, placeOf, type Path } from "./faults";
import { listed } from "./words";

/** Nothing refers to these lists' items, so one with a bad shape can be set aside while the rest is checked. */
const LEAF_LISTS = new Set<PropertyKey>(["rules", "pins", "requests", "history", "assignments"]);

/** Checks a file's shape with `schema`, then its meaning with `resolve`, and reports the faults of both. */
export function readWith<T, R>(schema: z.ZodType<T>, json: unknown, resolve: (value: T, faults: Faults) => R): Read<R> {
  const parsed = schema.safeParse(json, { reportInput: true });
  const issues = parsed.error?.issues ?? [];
  const found = issues.flatMap((issue) => shapeFaults(issue, schema, json));
  const { rest, original } = parsed.success ? { rest: json, original: (path: Path) => path } : setAside(json, issues);
  const sound = parsed.success ? parsed : schema.safeParse(rest);
  if (!sound.success) return { ok: false, faults: found };

  const faults = new Faults();
  const value = resolve(sound.data, faults);
  const meaning = faults.found.map(({ path, says }) => ({ place: placeOf(json, original(path)), says }));
  const all = [...new Map([...found, ...meaning].map((fault) => [fault.place + fault.says, fault])).values()];
  return all.length ? { ok: false, faults: all } : { ok: true, value };
}

function setAside(json: unknown, issues: z.core.$ZodIssue[]): { rest: unknown; original(path: Path): Path } {
  const rest: unknown = structuredClone(json);
  const bad = new Set<unknown>();
  for (const issue of issues) {
    const holder = valueAt(rest, issue.path);
    if (issue.code === "unrecognized_keys" && isRecord(holder))
      issue.keys.forEach((key) => Reflect.deleteProperty(holder, key));
    else if (issue.path.length > 1 && LEAF_LISTS.has(issue.path[0]!)) bad.add(valueAt(rest, issue.path.slice(0, 2)));
  }
  const kept = new Map<PropertyKey | undefined, number[]>();
  for (const list of LEAF_LISTS) {
    const items = valueAt(rest, [list]);
    if (!isRecord(rest) || !Array.isArray(items)) continue;
    kept.set(
      list,
      [...items.keys()].filter((index) => !bad.has(items[index])),
    );
    rest[list] = items.filter((item) => !bad.has(item));
  }
  const original = (path: Path): Path =>
    path.map((key, depth) => (depth === 1 && typeof key === "number" ? (kept.get(path[0])?.[key] ?? key) : key));
  return { rest, original };
}

const valueAt = (json: unknown, path: Path): unknown =>
  path.reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), json);

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
};

function shapeFaults(issue: z.core.$ZodIssue, schema: z.ZodType, json: unknown): Fault[] {
  const place = placeOf(json, issue.path);
  const given = valueAt(json, issue.path);
  const shown = isRecord(given) ? (Array.isArray(given) ? "a list" : "an object") : JSON.stringify(given)?.slice(0, 60);
  const oneOf = (values: readonly unknown[]): string => {
    const names = values.map(String);
    const allowed = listed(
      names.map((name) => `"${name}"`),
      "or",
      12,
    );
    return given === undefined
      ? `is missing: it must be ${allowed}`
      : `must be ${allowed}, not ${shown}${didYouMean(String(shown).replaceAll('"', ""), names)}`;
  };
  if (issue.code === "unrecognized_keys") {
    const fields = fieldsAt(schema, json, issue.path);
    return issue.keys.map((key) => ({ place, says: `unknown field "${key}"${didYouMean(key, fields)}` }));
  }
  if (issue.code === "invalid_value") return [{ place, says: oneOf(issue.values) }];
  if (issue.code === "invalid_union" && "options" in issue && issue.options)
    return [{ place, says: oneOf(issue.options) }];
  if (given === undefined) return [{ place, says: "is missing" }];
  if (issue.code === "invalid_type")
    return [{ place, says: `must be ${TYPE_NAMES[issue.expected] ?? "an object"}, not ${shown}` }];
  if (issue.code === "too_small" && issue.origin === "number") {
    return [{ place, says: `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}, not ${shown}` }];
  }
  if (issue.code === "too_big" && issue.origin === "number")
    return [{ place, says: `must be at most ${issue.maximum}, not ${shown}` }];
  return [{ place, says: issue.message }];
}

/** The field names that the object at `path` may have. */
function fieldsAt(schema: unknown, value: unknown, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return fieldsAt(schema.unwrap(), value, path);
  if (schema instanceof z.ZodUnion) {
    const kindOf = (option: unknown): unknown => (option instanceof z.ZodObject ? option.shape.kind?.value : undefined);
    const matching = schema.options.filter((option) => kindOf(option) === valueAt(value, ["kind"]));
    return matching.flatMap((option) => fieldsAt(option, value, path));
  }
  const [key, ...deeper] = path;
  if (key === undefined) return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const inner = valueAt(value, [key]);
  if (schema instanceof z.ZodObject) return fieldsAt(schema.shape[String(key)], inner, deeper);
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, inner, deeper);
  return schema instanceof z.ZodRecord ? fieldsAt(schema.valueType, inner, deeper) : [];
}
