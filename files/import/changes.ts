import { operationsBetween } from "@/plans/difference";
import type { Operation } from "@/plans/operations";
import type { Fault, Problem } from "@/plans/problem";
import { sameValue } from "@/plans/shared/equal";
import { isRecord } from "@/plans/shared/faults";
import { byId } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { namedBy, namingItems } from "./leavers";

type Item = { id: string; name?: string; scheduled?: boolean };

/** Equal but for the order of tags, and for a last date that only repeats the first. */
function isSame(one: unknown, other: unknown): boolean {
  const plain = (item: unknown): unknown => {
    if (!isRecord(item)) return item;
    return { ...item, tags: [item.tags ?? []].flat().sort(), to: "person" in item ? (item.to ?? item.from) : item.to };
  };
  return sameValue(plain(one), plain(other));
}

/** What an import changes, item by item. */
export const importOperations = (before: Problem, after: Problem): Operation[] =>
  operationsBetween(before, after, isSame);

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
