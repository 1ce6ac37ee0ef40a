import { distance } from "fastest-levenshtein";
import type { Fault } from "../problem";

export type Path = readonly PropertyKey[];

/** Gathers what is wrong with a file, so that one reading reports all of it. */
export class Faults {
  readonly found: { path: Path; says: string }[] = [];

  add(path: Path, says: string): void {
    this.found.push({ path, says });
  }

  /** The given lists share one space of ids. */
  uniqueIds(lists: Record<string, readonly { id: string }[] | undefined>, reserved: readonly string[] = []): void {
    const seen = new Map<string, string>();
    for (const [name, items] of Object.entries(lists)) {
      items?.forEach(({ id }, index) => {
        if (reserved.includes(id)) this.add([name, index, "id"], `the id "${id}" is reserved`);
        else if (seen.has(id)) this.add([name, index, "id"], `the id "${id}" is already used in ${seen.get(id)}`);
        else seen.set(id, name);
      });
    }
  }
}

export const isRecord = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "object" && value !== null;

/** `rules[3] (rest).hours`: the path, with the id of each listed thing on the way. */
export function placeOf(json: unknown, path: Path): string {
  let place = "";
  let value = json;
  for (const key of path) {
    value = isRecord(value) ? value[key] : undefined;
    const id = isRecord(value) && typeof value.id === "string" ? ` (${value.id})` : "";
    place += typeof key === "number" ? `[${key}]${id}` : `${place && "."}${String(key)}`;
  }
  return place || "the file";
}

/** `; did you mean "night"?` for a near miss, or nothing. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3)) + 1;
  for (const name of known) {
    const apart = distance(typed.toLowerCase(), name.toLowerCase());
    if (apart < least) [nearest, least] = [name, apart];
  }
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}

export const faultLine = (fault: Fault): string => `${fault.place}: ${fault.says}`;
