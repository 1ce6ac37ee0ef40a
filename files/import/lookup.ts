import type { Person } from "@/plans/problem";
import { didYouMean } from "@/plans/shared/faults";
import { groupBy } from "@/plans/shared/lists";
import { capital, listed } from "@/plans/shared/words";
import { tidyCell } from "../sheets/sheet";
import { folded, isBlank, wordsOf } from "./fold";
import { isShortFor, nameWords } from "./person-name";
import type { ImportRun } from "./run";
import { SKIP, type Option } from "./types";

export interface Findable extends Person {
  aliases?: string[];
}

export interface Where {
  sheet: string;
  place: string;
}

const SEPARATOR = /(\s*(?:[\n;,/&+|]|\band\b)\s*)/i;
const CHANGE =
  /\?|\b(cover(s|ed|ing)?|swap\w*|switch\w*|trade\w*|instead|replac\w*|cancel\w*|moved|sick|out|off|not|maybe|for)\b/i;
/** The most pieces that one name is split into by commas and the like. */
const LONGEST_NAME = 6;
/** A near miss is slow to look for, and the wrong file has thousands. */
const MOST_HINTS = 300;

/** Names that tell things apart, by id: where two share a name, each gets its email, or else its id. */
export function distinctNames(items: readonly Person[]): Map<string, string> {
  const nameOf = (item: Person): string => tidyCell(item.name ?? "").replaceAll("\n", " ") || item.id;
  const namesakes = groupBy(items, nameOf);
  return new Map(
    items.map((item) => {
      const same = namesakes.get(nameOf(item))!;
      const email = same.filter((other) => other.email === item.email).length === 1 ? item.email : undefined;
      return [item.id, same.length > 1 ? `${nameOf(item)} (${email ?? item.id})` : nameOf(item)];
    }),
  );
}

/** Finds people, shifts or the like by what a sheet calls them. What fits none, or several, becomes a question. */
export class Lookup {
  private readonly names: Map<string, string>;
  private readonly options: Option[];
  /** From the surest way to match to the least sure. */
  private readonly indexes: { keyOf(text: string): string; ids: Map<string, string[]> }[];
  private readonly words: { id: string; words: string[] }[];
  private readonly known = new Map<string, string[]>();
  private misses = 0;

  /** `what` is the noun: "resident". `people` turns on initials and "Last, First". `nothing` is text to pass over. */
  constructor(
    items: readonly Findable[],
    private readonly what: string,
    private readonly run: ImportRun,
    private readonly how: { people?: boolean; nothing?: RegExp; list?: string } = {},
  ) {
    this.names = distinctNames(items);
    this.options = [...this.names].map(([value, label]) => ({ value, label }));
    this.options.push({ value: SKIP, label: "Leave out" });
    const index = (keyOf: (text: string) => string, textsOf: (item: Findable) => (string | undefined)[]) => {
      const pairs = items.flatMap((item) => textsOf(item).map((text) => ({ id: item.id, key: keyOf(text ?? "") })));
      const groups = [...groupBy(pairs, ({ key }) => key)].filter(([key]) => key);
      return { keyOf, ids: new Map(groups.map(([key, same]) => [key, [...new Set(same.map(({ id }) => id))]])) };
    };
    const own = (item: Findable): (string | undefined)[] => [item.name, item.email, item.id];
    const inAnyOrder = (text: string): string => nameWords(text).sort().join(" ");
    this.indexes = [
      index(String, (item) => [this.names.get(item.id)]),
      index((text) => text.toLowerCase(), own),
      index(how.people ? (text) => nameWords(text).join("") : folded, (item) => [
        ...own(item),
        this.names.get(item.id),
      ]),
      how.people ? index(inAnyOrder, (item) => [item.name]) : index(folded, (item) => item.aliases ?? []),
    ];
    this.words = how.people ? items.map(({ id, name }) => ({ id, words: nameWords(name ?? "") })) : [];
  }

  nameOf(id: string): string {
    return this.names.get(id) ?? id;
  }

  /** The ids that the whole text names in full. Records nothing. */
  exactly(text: string): string[] {
    for (const { keyOf, ids } of this.indexes) {
      const found = ids.get(keyOf(text));
      if (found) return found;
    }
    return [];
  }

  /** The ids that it could mean. Records nothing. */
  candidates(text: string): string[] {
    let found = this.known.get(text);
    if (found) return found;
    found = this.exactly(text);
    const bare = text.replace(/\s*(\([^()]*\)|<[^<>]*>|\*+)$/, "");
    const email = /[^\s<(]+@[^\s>)]+/.exec(text.slice(0, 300))?.[0];
    if (!found.length && email) found = this.exactly(email);
    if (!found.length && bare && bare !== text && bare.length < 200) found = this.candidates(bare);
    if (!found.length && !this.isNothing(text)) {
      const words = nameWords(text);
      found = this.words.filter((item) => isShortFor(words, item.words)).map(({ id }) => id);
    }
    this.known.set(text, found);
    return found;
  }

  /** The id that a text means. Nothing if it is blank, left out, or still a question. */
  one(text: string, where: Where): string | undefined {
    const found = text ? this.candidates(text) : [];
    if (!found.length && isBlank(text)) return undefined;
    const remark = found.length === 1 && !this.exactly(text).length ? /\(([^()@]+)\)$/.exec(text)?.[1] : undefined;
    const isUnsure = found.length === 1 && text.endsWith("?") && !this.isWritten(text);
    const changes = isUnsure || (remark !== undefined && this.changesMeaning(remark, found[0]!));
    if (remark && !changes) this.run.note(where.place, `read "${text}" as ${this.nameOf(found[0]!)}`);
    const value = changes ? null : found.length === 1 ? found[0]! : !found.length && this.isNothing(text) ? SKIP : null;
    const options = this.how.list ?? this.what;
    const reading = { ...where, key: `name:${options}:${text}`, written: text, value, options };
    const doubt = value === null && !this.run.readings.has(reading.key) ? this.doubt(text, found) : {};
    const id = this.run.decide({ ...reading, ...doubt, topic: "name" }, this.options);
    return id === null || id === SKIP ? undefined : id;
  }

  /** The id for a place that names none, such as "each row": the only one that there is, or else a question. */
  unnamed(part: string, where: Where): string | undefined {
    const [only] = this.names.size === 1 ? this.names.keys() : [];
    const options = this.how.list ?? this.what;
    const asks = only ? undefined : `Which ${this.what} is ${part}?`;
    const reading = {
      ...where,
      key: `unnamed:${where.sheet}:${part}`,
      written: capital(part),
      value: only ?? null,
      options,
      asks,
    };
    const id = this.run.decide({ ...reading, topic: "name" }, this.options);
    return id === null || id === SKIP ? undefined : id;
  }

  /** The ids in a cell that may name several. */
  many(text: string, where: Where): string[] {
    return [...new Set(this.split(text).flatMap((piece) => this.one(piece, where) ?? []))];
  }

  /** A cell's names, one by one. A comma parts two names unless they are one person's "Last, First". */
  split(text: string): string[] {
    if (!text || this.isWritten(text)) return text ? [text] : [];
    const written = joinRuns(text.split(/(\n|; )/), (run) => this.isWritten(run));
    if (written.length > 1 && written.every((name) => this.exactly(name).length)) return written;
    if (this.exactly(text).length || this.isNothing(text)) return [text];
    const joins = (run: string): boolean =>
      this.exactly(run).length > 0 || (/^[^,;/&+|\n]+(,[^,;/&+|\n]+|\([^()]*\))$/.test(run) && this.has(run));
    return joinRuns(text.split(SEPARATOR), joins).flatMap((piece) => {
      if (this.has(piece)) return [piece];
      const spaced = joinRuns(piece.split(/( )/), (run) => this.exactly(run).length > 0);
      const whole = (name: string): boolean =>
        this.exactly(name).length > 0 || (/^\p{Lu}{2,3}$/u.test(name) && this.has(name));
      return spaced.every(whole) ? spaced : [piece];
    });
  }

  has(text: string): boolean {
    return this.candidates(text).length > 0;
  }

  /** Whether it is, letter for letter, what an export calls something. */
  isWritten(text: string): boolean {
    return this.indexes[0]!.ids.has(text);
  }

  /** Whether a remark in brackets names another of these, or speaks of a change: "Varga (Fisk covering)". */
  private changesMeaning(remark: string, id: string): boolean {
    const words = remark.split(/[\s,;/]+/).filter((word) => word.length > 2);
    return (
      CHANGE.test(remark) || [remark, ...words].some((word) => this.candidates(word).some((other) => other !== id))
    );
  }

  /** Whether it says that there is nothing here: "OFF". */
  isNothing(text: string): boolean {
    return isBlank(text) || (this.how.nothing?.test(wordsOf(text).join(" ")) ?? false);
  }

  private doubt(text: string, found: string[]): { asks: string; likely: string[] } {
    const names = found.map((id) => this.nameOf(id));
    if (found.length === 1)
      return { asks: `"${text}" has a remark that may change it. Which ${this.what} is meant?`, likely: found };
    if (found.length) return { asks: `"${text}" is ambiguous: is it ${listed(names, "or")}?`, likely: found };
    const hint = ++this.misses > MOST_HINTS ? "" : didYouMean(text.slice(0, 100), this.names.values());
    const likely = [...this.names].filter(([, name]) => hint.includes(`"${name}"`)).map(([id]) => id);
    return { asks: `No ${this.what} is called "${text}"${hint || "."}`, likely };
  }
}

/** `parts` alternates pieces and the marks between them. Takes the longest run of pieces that `joins` accepts. */
function joinRuns(parts: string[], joins: (run: string) => boolean): string[] {
  const runs: string[] = [];
  for (let first = 0; first < parts.length;) {
    let last = Math.min(parts.length - 1, first + 2 * (LONGEST_NAME - 1));
    while (last > first && !joins(parts.slice(first, last + 1).join(""))) last -= 2;
    runs.push(parts.slice(first, last + 1).join(""));
    first = last + 2;
  }
  return runs.filter(Boolean);
}
