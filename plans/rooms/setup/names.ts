import type { NameList } from "../../shared/blanks";
import { namesIn, narrowed, PIN_REFERENCES, type Keeps } from "../../shared/references";
import { kindOf } from "../rules";
import type { RoomsProblem, Surgeon } from "../schema";

/** Keeping a plan valid as surgeons and room types come and go. */

/** The rules and pins less some names of a list. */
function pruned({ rules, pins }: RoomsProblem, list: NameList, gone: ReadonlySet<string>): Partial<RoomsProblem> {
  const keeps: Keeps = (of, name) => of !== list || !gone.has(name);
  return {
    rules: rules?.flatMap((rule) => narrowed(rule, kindOf(rule).refers, keeps) ?? []),
    pins: pins?.flatMap((pin) => narrowed(pin, PIN_REFERENCES, keeps) ?? []),
  };
}

export function withoutSurgeons(problem: RoomsProblem, ids: readonly string[]): RoomsProblem {
  const gone = new Set(ids);
  return withTagsDeclared({
    ...problem,
    people: problem.people?.filter(({ id }) => !gone.has(id)),
    ...pruned(problem, "people", gone),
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
    ...pruned(problem, "roomTypes", gone),
    requests: problem.requests?.filter(({ roomType }) => !gone.has(roomType)),
  });
}

/** Declares each tag that a rule or pin uses and that nothing has any longer. */
export function withTagsDeclared(problem: RoomsProblem): RoomsProblem {
  const { rules = [], pins = [], tags = [] } = problem;
  const used = [
    ...rules.flatMap((rule) => namesIn(rule, kindOf(rule).refers)),
    ...pins.flatMap((pin) => namesIn(pin, PIN_REFERENCES)),
  ];
  const lost = (list: NameList, items: { id: string; tags?: string[] }[] = []): string[] => {
    const had = new Set([...tags, ...items.flatMap((item) => [item.id, ...(item.tags ?? [])])]);
    return used.filter((use) => use.list === list && !had.has(use.name)).map(({ name }) => name);
  };
  const missing = new Set([...lost("people", problem.people), ...lost("roomTypes", problem.roomTypes)]);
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
