import { z } from "zod";
import type { Problem } from "./problem";
import { isRecord } from "./shared/faults";

const field = z
  .string()
  .regex(/^[a-zA-Z]+$/)
  .refine((name) => name !== "format", "the format cannot change");

/** The small, named changes by which a problem document moves from one revision to the next. */
export const operationSchema = z.discriminatedUnion("op", [
  /** Adds an item to a list such as `rules`, or replaces the one with its id. */
  z.object({ op: z.literal("put"), list: field, item: z.looseObject({ id: z.string() }) }),
  z.object({ op: z.literal("remove"), list: field, id: z.string() }),
  /** Replaces a top-level field; without a value, removes it. */
  z.object({ op: z.literal("set"), field, value: z.unknown().optional() }),
]);
export type Operation = z.infer<typeof operationSchema>;

export const put = <T extends { id: string }>(list: string, item: T): Operation => ({
  op: "put",
  list,
  item: { ...item, id: item.id },
});
export const remove = (list: string, id: string): Operation => ({ op: "remove", list, id });
export const set = (name: string, value: unknown): Operation => ({ op: "set", field: name, value });

function listOf(document: object, name: string): Record<PropertyKey, unknown>[] {
  const list: unknown = Reflect.get(document, name);
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

/** The changed document. It is not checked: open it with `openProblem`. */
export function applyOperations(problem: Problem, operations: readonly Operation[]): unknown {
  const document: Record<string, unknown> = { ...problem };
  for (const operation of operations) {
    if (operation.op === "set") {
      if (operation.value === undefined) Reflect.deleteProperty(document, operation.field);
      else document[operation.field] = operation.value;
      continue;
    }
    const items = listOf(document, operation.list);
    if (operation.op === "remove") document[operation.list] = items.filter((item) => item.id !== operation.id);
    else {
      const index = items.findIndex((item) => item.id === operation.item.id);
      document[operation.list] = index < 0 ? [...items, operation.item] : items.with(index, operation.item);
    }
  }
  return document;
}

/** What an operation would overwrite in a document. */
export function targetOf(problem: Problem, operation: Operation): unknown {
  if (operation.op === "set") return Reflect.get(problem, operation.field);
  const id = operation.op === "put" ? operation.item.id : operation.id;
  return listOf(problem, operation.list).find((item) => item.id === id);
}

/** An id that two people adding things at the same moment will not both choose. */
export function freshId(prefix: string): string {
  const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
  return `${prefix}-${random.toString(36)}`;
}
