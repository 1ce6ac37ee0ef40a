import { put, remove, set, type Operation } from "./operations";
import type { Problem } from "./problem";
import { sameValue } from "./shared/equal";
import { byId, isItemList } from "./shared/lists";

/** The operations that lead from one problem to another, item by item, so that other people's edits can stand. */
export function operationsBetween(before: Problem, after: Problem, sameItem = sameValue): Operation[] {
  return Object.keys({ ...before, ...after }).flatMap((field) => {
    const [was, is]: unknown[] = [Reflect.get(before, field), Reflect.get(after, field)];
    const [wasList, isList] = [was ?? [], is ?? []];
    if (!isItemList(wasList) || !isItemList(isList)) return sameValue(was, is) ? [] : [set(field, is)];
    const [old, now] = [byId(wasList), byId(isList)];
    return [
      ...wasList.filter(({ id }) => !now.has(id)).map(({ id }) => remove(field, id)),
      ...isList.filter((item) => !sameItem(item, old.get(item.id))).map((item) => put(field, item)),
    ];
  });
}
