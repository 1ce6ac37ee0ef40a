import type { Problem } from "./problem";
import { dateRange, dateRangeWithYear, isDate, WEEKDAY_NAMES, WEEKDAYS } from "./shared/dates";
import { sameValue } from "./shared/equal";
import { isRecord } from "./shared/faults";
import { groupBy, isItemList, type Item } from "./shared/lists";
import { figure, listed } from "./shared/words";
import { IMPORTANCE } from "./time-off/asking";

/*
 * What differs between two values of a problem, in sentences. It reads the values themselves, so a field that no table
 * here lists is still told, under its own name.
 */

/** For fields whose own names would not do. `*` stands for any key, and for its name in the words. */
const FIELD_WORDS: Record<string, string> = {
  from: "first date",
  to: "last date",
  start: "start time",
  end: "end time",
  "days.*": "* days",
  history: "shifts carried over from last month",
  "balance.*": "running balance of *",
  who: "people",
  of: "scope",
  min: "least",
  max: "most",
  better: "aim",
  byImportance: "order of denials by importance",
  duties: "counting of duties",
  longerThan: "length in hours that a shift must pass",
  length: "blocks in a stint",
  startEvery: "blocks between starts",
  cutAtEnds: "cutting short of stints at the year's ends",
  away: "number on leave at once",
  "done.*": "earlier blocks of *",
  overall: "counting of earlier years",
  clinic: "clinic days",
  breaks: "blocks at which a stint may stop",
  blocksPerMonth: "blocks in a month",
  rooms: "number of rooms",
  available: "rooms on particular days",
  switches: "midday changes of room",
  "hours.am": "morning's hours",
  "hours.pm": "afternoon's hours",
  "works.*": "work in *",
  "works.*.rooms": "number of rooms in *",
  "works.*.extra": "extra room in *",
  "works.*.fullDay": "full days in *",
  "weights.granted": "weight of granted requests",
  "weights.weekly": "weight of weekly continuity",
  "weights.biweekly": "weight of biweekly continuity",
  "weights.*": "weight of *",
};

/** Their values are private, so only the fact of a change is told. */
const PRIVATE = ["reason", "note"];
/** Their values are never the id of something else. */
const LITERAL = ["name", "label", "email", "tags", "timeZone", "kind", "unit"];
const MOST_NAMED = 4;

/** "roomTypes" as "room types". */
export const spaced = (key: string): string => key.replace(/(?<=[a-z])[A-Z]/g, (upper) => ` ${upper.toLowerCase()}`);

const isObject = (value: unknown): value is Record<string, unknown> => isRecord(value) && !Array.isArray(value);
const isEmpty = (value: unknown): boolean =>
  value === undefined || value === "" || (isRecord(value) && Object.values(value).every((part) => part === undefined));

/** Words for the fields and values of two revisions of one problem. */
export class FieldChanges {
  private readonly names: Map<string, string>;

  constructor(before: Problem, after: Problem) {
    const fields = Object.keys({ ...before, ...after }).filter(
      (field) => !["rules", "pins", "requests"].includes(field),
    );
    const named = fields.flatMap((field) => {
      const items = [before, after].flatMap((problem): Item[] => {
        const list: unknown = Reflect.get(problem, field);
        return isItemList(list) ? list : [];
      });
      return [...new Map(items.map(({ id, name }) => [id, name || id]))];
    });
    // An id that two lists share could mean either.
    const sole = [...groupBy(named, ([id]) => id).values()].filter((same) => same.length === 1);
    this.names = new Map(sole.flat());
  }

  /** One sentence for each field that differs, but for those in `told`. `owner` is as in "the shift “7a”". */
  between(was: object, now: object, owner = "", told: readonly string[] = []): string[] {
    return Object.keys({ ...was, ...now })
      .filter((key) => !told.includes(key))
      .flatMap((key) => this.at([key], Reflect.get(was, key), Reflect.get(now, key), owner));
  }

  /** A value as a chief would read it: names for ids, and dates in words. */
  words(value: unknown, key = ""): string {
    if (Array.isArray(value)) {
      if (!value.length) return "any";
      const parts = value.map((part) => this.words(part, key));
      const clocks = parts.length === 2 && parts.every((part) => /^\d\d:\d\d/.test(part));
      return clocks
        ? parts.join("–")
        : value.some(Array.isArray) || key === "switches"
          ? parts.join(" then ")
          : listed(parts);
    }
    if (isObject(value)) {
      const parts = Object.entries(value).filter(([field, part]) => !isEmpty(part) && !PRIVATE.includes(field));
      const said = parts.map(([field, part]) => {
        if (typeof part === "boolean") return `${part ? "" : "no "}${spaced(field)}`;
        return typeof part === "number" ? `${spaced(field)}: ${figure(part)}` : this.words(part, field);
      });
      return `(${said.join(", ")})`;
    }
    if (key === "importance") return IMPORTANCE[value as keyof typeof IMPORTANCE].toLowerCase();
    if (typeof value !== "string") return typeof value === "number" ? figure(value) : String(value);
    return LITERAL.includes(key)
      ? key === "name" || key === "label"
        ? `“${value}”`
        : value
      : this.nameWords(value, key);
  }

  private nameWords(name: string, key: string): string {
    if (name.startsWith("!")) return `not ${this.nameWords(name.slice(1), key)}`;
    const [first = "", last = first] = name.split("/");
    if (isDate(first) && isDate(last))
      return (key === "from" || key === "to" ? dateRangeWithYear : dateRange)(first, last);
    const weekday = WEEKDAY_NAMES[WEEKDAYS.findIndex((day) => day === name)];
    return this.names.get(name) ?? (weekday ? `${weekday}s` : name.replace(/^(\d\d:\d\d)\+1$/, "$1 the next day"));
  }

  private field(path: readonly string[]): string {
    const [top = "", key = "", ...rest] = path;
    const name = (part: string): string => this.names.get(part) ?? spaced(part);
    const words = [path.join("."), [top, "*", ...rest].join(".")]
      .slice(0, path.length)
      .find((pattern) => Object.hasOwn(FIELD_WORDS, pattern));
    if (words) return FIELD_WORDS[words]!.replace("*", () => name(key));
    return path.length > 1 ? `${spaced(top)} (${path.slice(1).map(name).join(", ")})` : spaced(top);
  }

  private at(path: string[], was: unknown, now: unknown, owner: string): string[] {
    if (sameValue(was, now)) return [];
    const key = path.at(-1)!;
    const what = `the ${this.field(path)}${owner && ` ${path.length > 1 ? "for" : "of"} ${owner}`}`;
    if (PRIVATE.includes(key)) return [`${isEmpty(now) ? "Removed" : isEmpty(was) ? "Added" : "Changed"} ${what}`];
    if (isObject(was ?? now) && isObject(now ?? was) && (path.length === 1 || (was && now))) {
      const [old, next] = [isObject(was) ? was : {}, isObject(now) ? now : {}];
      const part = (of: Record<string, unknown>, inner: string): unknown =>
        Object.hasOwn(of, inner) ? of[inner] : undefined;
      return Object.keys({ ...old, ...next }).flatMap((inner) =>
        this.at([...path, inner], part(old, inner), part(next, inner), owner),
      );
    }
    if (typeof (now ?? was) === "boolean") return [`Switched ${(now ?? !was) ? "on" : "off"} ${what}`];
    if (isEmpty(was) && isEmpty(now)) return path.length > 1 ? [`${now ? "Added" : "Removed"} ${what}`] : [];
    const list = Array.isArray(was ?? []) && Array.isArray(now ?? []) && path[0] !== "hours";
    if (list) return [this.listChange(what, key, (was ?? []) as unknown[], (now ?? []) as unknown[])];
    if (isEmpty(was)) return [`Set ${what} to ${this.words(now, key)}`];
    if (isEmpty(now)) return [`Removed ${what}, which was ${this.words(was, key)}`];
    return [`Changed ${what} from ${this.words(was, key)} to ${this.words(now, key)}`];
  }

  private listChange(what: string, key: string, was: unknown[], now: unknown[]): string {
    const few = (parts: unknown[]): string =>
      listed(
        parts.map((part) => this.words(part, key)),
        "and",
        MOST_NAMED,
      );
    const [added, removed] = [few(missingFrom(was, now)), few(missingFrom(now, was))];
    if (added && removed) return `Replaced ${removed} with ${added} in ${what}`;
    return added ? `Added ${added} to ${what}` : removed ? `Removed ${removed} from ${what}` : `Reordered ${what}`;
  }
}

/** Those of `parts` that `others` lacks. */
export function missingFrom<T>(others: readonly T[], parts: readonly T[]): T[] {
  const keyOf = (part: unknown): string =>
    JSON.stringify(part, (_, value: unknown) =>
      isObject(value) ? Object.fromEntries(Object.entries(value).sort()) : value,
    );
  const known = new Set(others.map(keyOf));
  return parts.filter((part) => !known.has(keyOf(part)));
}
