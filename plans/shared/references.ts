import type { Selector } from "../problem";
import type { NameList } from "./blanks";

/* What the fields of a rule, metric or the like refer to, so that it can follow when something is taken out. */

/** Whether a name of some list is still there. */
export type Keeps = (list: NameList | "rules", name: string) => boolean;

/** A field's value less what is gone. Undefined drops the field, and null its holder. */
export type Reference<T> = (value: T, keeps: Keeps) => T | undefined | null;

type Compound<T> = { [K in keyof T]-?: NonNullable<T[K]> extends object ? K : never }[keyof T];

/** Every field that is a list or an object must say what it refers to. Any other may. */
export type References<T> = { [K in Compound<T>]: Reference<NonNullable<T[K]>> } & {
  [K in keyof T]?: Reference<NonNullable<T[K]>>;
};

const isPlain = (name: string): boolean => !name.startsWith("!");

/** A selector that loses its last plain name would mean everything, so its holder goes with it. */
export const selectorOf =
  (list: NameList): Reference<Selector> =>
  (selector, keeps) => {
    const kept = selector.filter((name) => keeps(list, name.replace(/^!/, "")));
    if (selector.some(isPlain) && !kept.some(isPlain)) return null;
    return kept.length || !selector.length ? kept : undefined;
  };

export const idOf =
  (list: NameList | "rules"): Reference<string> =>
  (id, keeps) =>
    keeps(list, id) ? id : null;

/** A list that goes on without the items that go. */
export const someOf =
  <T>(item: Reference<T>): Reference<T[]> =>
  (items, keeps) => {
    const kept = items.map((each) => item(each, keeps)).filter((each) => each !== null && each !== undefined);
    return kept.length ? kept : undefined;
  };

export const fieldsOf =
  <T extends object>(references: References<T>): Reference<T> =>
  (item, keeps) =>
    narrowed(item, references, keeps);

/** The item less the names that are gone, or null if it was only about them. */
export function narrowed<T extends object>(item: T, references: object, keeps: Keeps): T | null {
  const changed = { ...item };
  for (const [field, reference] of Object.entries(references) as [keyof T, Reference<T[keyof T]>][]) {
    if (item[field] === undefined) continue;
    const kept = reference(item[field], keeps);
    if (kept === null) return null;
    if (kept === undefined) delete changed[field];
    else changed[field] = kept;
  }
  return changed;
}

/** Every name that the item uses. */
export function namesIn(item: object, references: object): { list: NameList | "rules"; name: string }[] {
  const found: ReturnType<typeof namesIn> = [];
  narrowed(item, references, (list, name) => found.push({ list, name }) > 0);
  return found;
}

export const PIN_REFERENCES = { who: selectorOf("people") };
