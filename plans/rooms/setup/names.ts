import type { Selector } from "../../problem";
import { splitSelector } from "../../shared/names";
import type { RoomsProblem, Surgeon } from "../schema";

/** Keeping a plan valid as surgeons and room types come and go. */

type Field = "who" | "roomTypes";
type Selecting = Partial<Record<Field, Selector>> & { except?: Selecting[] };

const bare = (name: string): string => name.replace(/^!/, "");

/** A selector that loses its last plain name would mean everything, so its holder goes with it. */
function pruned<T extends Selecting>(items: T[] | undefined, field: Field, gone: ReadonlySet<string>): T[] | undefined {
  return items?.flatMap((item) => {
    const left = item[field]?.filter((name) => !gone.has(bare(name)));
    const emptied = splitSelector(item[field]).plain.length > 0 && !splitSelector(left).plain.length;
    const except = pruned(item.except, field, gone);
    return emptied ? [] : { ...item, ...(left && { [field]: left }), ...(except && { except }) };
  });
}

export function withoutSurgeons(problem: RoomsProblem, ids: readonly string[]): RoomsProblem {
  const gone = new Set(ids);
  return withTagsDeclared({
    ...problem,
    people: problem.people?.filter(({ id }) => !gone.has(id)),
    rules: pruned(problem.rules, "who", gone),
    pins: pruned(problem.pins, "who", gone),
    requests: problem.requests?.filter(({ person }) => !gone.has(person)),
  });
}

export function withoutRoomTypes(problem: RoomsProblem, ids: readonly string[]): RoomsProblem {
  const gone = new Set(ids);
  const remaining = (surgeon: Surgeon): Surgeon => ({
    ...surgeon,
    works: surgeon.works && Object.fromEntries(Object.entries(surgeon.works).filter(([type]) => !gone.has(type))),
    switches: surgeon.switches?.filter((pair) => !pair.some((type) => gone.has(type))),
  });
  return withTagsDeclared({
    ...problem,
    roomTypes: problem.roomTypes?.filter(({ id }) => !gone.has(id)),
    people: problem.people?.map(remaining),
    rules: pruned(problem.rules, "roomTypes", gone),
    requests: problem.requests?.filter(({ roomType }) => !gone.has(roomType)),
  });
}

/** Declares each tag that a rule or pin uses and that nothing has any longer. */
export function withTagsDeclared(problem: RoomsProblem): RoomsProblem {
  const { rules = [], pins = [], tags = [] } = problem;
  const holders: Selecting[] = [...rules, ...pins, ...rules.flatMap(({ except = [] }) => except)];
  const lost = (field: Field, items: { id: string; tags?: string[] }[] = []): string[] => {
    const had = new Set([...tags, ...items.flatMap((item) => [item.id, ...(item.tags ?? [])])]);
    return holders.flatMap((holder) => holder[field]?.map(bare) ?? []).filter((name) => !had.has(name));
  };
  const missing = new Set([...lost("who", problem.people), ...lost("roomTypes", problem.roomTypes)]);
  return missing.size ? { ...problem, tags: [...tags, ...missing] } : problem;
}

/** Makes ids from words, each unlike any id or tag in the plan and unlike the ones made before it. */
export function idMaker(problem: RoomsProblem): (words: string) => string {
  const { people, roomTypes, rules, pins, requests } = problem;
  const lists: ({ id: string; tags?: string[] }[] | undefined)[] = [people, roomTypes, rules, pins, requests];
  const taken = new Set(lists.flatMap((list = []) => list.flatMap(({ id, tags = [] }) => [id, ...tags])));
  for (const name of ["built-in", ...(problem.tags ?? [])]) taken.add(name);
  return (words) => {
    const stem =
      words
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-")
        .slice(0, 80) ?? "unnamed";
    let copy = 1;
    while (taken.has(copy > 1 ? `${stem}-${copy}` : stem)) copy++;
    const id = copy > 1 ? `${stem}-${copy}` : stem;
    taken.add(id);
    return id;
  };
}
