import { put, remove, set, type Operation } from "@/plans/operations";
import type { Fault, Problem } from "@/plans/problem";
import { sameValue } from "@/plans/shared/equal";
import { isRecord } from "@/plans/shared/faults";
import { byId } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { namedBy, namingItems } from "./leavers";

type Item = { id: string; name?: string; scheduled?: boolean };

const isItemList = (value: unknown): value is Item[] =>
  Array.isArray(value) && value.every((item) => isRecord(item) && typeof item.id === "string");

/** Equal but for the order of tags, and for a last date that only repeats the first. */
function isSame(one: unknown, other: unknown): boolean {
  const plain = (item: unknown): unknown => {
    if (!isRecord(item)) return item;
    return { ...item, tags: [item.tags ?? []].flat().sort(), to: "person" in item ? (item.to ?? item.from) : item.to };
  };
  return sameValue(plain(one), plain(other));
}

/** The operations that lead from one problem to another, item by item, so that other people's edits can stand. */
export function operationsBetween(before: Problem, after: Problem): Operation[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((field) => {
    const [was, is]: unknown[] = [Reflect.get(before, field), Reflect.get(after, field)];
    const [wasList, isList] = [was ?? [], is ?? []];
    if (!isItemList(wasList) || !isItemList(isList)) return sameValue(was, is) ? [] : [set(field, is)];
    const [old, now] = [byId(wasList), byId(isList)];
    return [
      ...wasList.filter(({ id }) => !now.has(id)).map(({ id }) => remove(field, id)),
      ...isList.filter((item) => !isSame(item, old.get(item.id))).map((item) => put(field, item)),
    ];
  });
}

/** The rules, pins and metrics that name someone who was scheduled before and is not now. `says` words one by id. */
export function namingLeavers(before: Problem, after: Problem, says: (id: string) => string): Fault[] {
  const working = (problem: Problem): Item[] =>
    (problem.people ?? []).filter((person: Item) => person.scheduled !== false);
  const [staying, remaining] = [byId(working(after)), byId(namingItems(after))];
  const leavers = working(before).filter(({ id }) => !staying.has(id));
  return namingItems(before).flatMap((item) => {
    const names = leavers.filter(({ id }) => namedBy(item).includes(id)).map(({ id, name }) => name ?? id);
    const fate = remaining.has(item.id) ? "" : ", so it is removed";
    const who = `${listed(names)}, who ${names.length > 1 ? "have" : "has"} left`;
    return names.length ? [{ place: says(item.id), says: `names ${who}${fate}` }] : [];
  });
}
