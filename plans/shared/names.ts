import type { Noun } from "../planner";
import type { Selector } from "../problem";
import { didYouMean, type Faults, type Path } from "./faults";
import { indexes } from "./lists";
import { listed } from "./words";

export interface Named {
  id: string;
  name?: string;
  tags?: string[];
  site?: string;
}

/** A site is also a tag. */
export const tagsOf = ({ tags = [], site }: Pick<Named, "tags" | "site">): string[] =>
  site === undefined || tags.includes(site) ? tags : [...tags, site];

/** A list of people, shifts or the like, with the names that a selector can call them by. */
export interface Catalog {
  items: readonly Named[];
  /** The indexes that a selector means, in order. With a `path`, a name that matches nothing is a fault. */
  select(selector: Selector | undefined, path?: Path): number[];
  /** The index of an id, or -1. With a `path`, an unknown id is a fault. */
  indexOf(id: string, path?: Path): number;
  /** What to show for an id or tag. */
  nameOf(name: string): string;
  isTag(name: string): boolean;
}

export function splitSelector(selector: Selector = []): { plain: string[]; less: string[] } {
  return {
    plain: selector.filter((name) => !name.startsWith("!")),
    less: selector.filter((name) => name.startsWith("!")).map((name) => name.slice(1)),
  };
}

/** `what` is the noun for faults. `declared` are tags that are legal though nothing has them. */
export function catalogOf(
  items: readonly Named[],
  what: string,
  declared: readonly string[] | undefined,
  faults: Faults,
): Catalog {
  const ids = new Map(items.map((item, index) => [item.id, index]));
  const tags = new Set([...(declared ?? []), ...items.flatMap(tagsOf)]);
  const holders = new Map([...tags, ...ids.keys()].map((name) => [name, [] as number[]]));
  items.forEach((item, index) => [item.id, ...tagsOf(item)].forEach((name) => holders.get(name)!.push(index)));
  const holding = (names: string[]): Set<number> => new Set(names.flatMap((name) => holders.get(name) ?? []));

  return {
    items,
    select(selector, path) {
      selector?.forEach((written, index) => {
        const name = written.replace(/^!/, "");
        if (!path || holders.has(name)) return;
        faults.add([...path, index], `no ${what} or tag is called "${name}"${didYouMean(name, holders.keys())}`);
      });
      const { plain, less } = splitSelector(selector);
      const left = holding(less);
      const start = plain.length ? [...holding(plain)].sort((a, b) => a - b) : indexes(items.length);
      return start.filter((index) => !left.has(index));
    },
    indexOf(id, path) {
      if (path && !ids.has(id)) faults.add(path, `no ${what} has the id "${id}"${didYouMean(id, ids.keys())}`);
      return ids.get(id) ?? -1;
    },
    nameOf: (name) => (tags.has(name) ? name : items[ids.get(name) ?? -1]?.name || name),
    isTag: (name) => tags.has(name),
  };
}

/** A selector in words: "every resident", "each intern resident except Ben Adler", "night shifts". */
export function describeSelector(
  catalog: Catalog,
  selector: Selector | undefined,
  what: Noun,
  number: "each" | "all",
): string {
  const phrase = (names: string[], one: boolean): string[] => {
    const tags = names.filter(catalog.isTag);
    const tagged = one ? `each ${listed(tags, "or")} ${what.one}` : `${listed(tags)} ${what.many}`;
    return [...(tags.length ? [tagged] : []), ...names.filter((name) => !catalog.isTag(name)).map(catalog.nameOf)];
  };
  const { plain, less } = splitSelector(selector);
  const everyone = number === "each" ? `each ${what.one}` : `all ${what.many}`;
  const start = plain.length ? listed(phrase(plain, number === "each")) : everyone;
  return less.length ? `${start} except ${listed(phrase(less, false))}` : start;
}
