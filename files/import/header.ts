import { distance } from "fastest-levenshtein";
import { indexes, memoised } from "@/plans/shared/lists";
import type { Sheet } from "../sheets/sheet";
import { folded, wordsOf } from "./fold";
import { isFormStart, isStamp, isVague, unnumbered } from "./headings";

/** A column that a kind of sheet may have. */
export interface Field {
  id: string;
  /** The heading that we write: "Clinic day". */
  name: string;
  /** Other headings for it, the surest first. Case, accents, punctuation and a remark in brackets never matter. */
  synonyms?: string[];
  /** For headings that no list could hold, such as a form's questions. It is tried on their words, in lower case. */
  like?: RegExp;
  /** The sheet must have this column, or one of the fields listed in its place. */
  required?: boolean | string[];
  /** It holds dates. A sheet's date columns help each other to tell day-first from month-first. */
  dates?: boolean;
  /** For the workbook to fill in: what to write there. A field without it is left out of that workbook. */
  help?: string;
}

export interface Header {
  /** The last, where it has two. */
  row: number;
  headings: string[];
  /** For each field found, the columns with the surest heading for it: more than one is a question. */
  columns: Map<string, number[]>;
}

const HEADER_WITHIN = 40;
const FILLER = new Set(["the", "your", "of", "requested", "optional", "required"]);

const keyOf = (heading: string): string =>
  wordsOf(heading.replace(/(?<=\S)\s*[([].*?[)\]]/g, ""))
    .filter((word) => !FILLER.has(word))
    .join("");

interface Match {
  field: string;
  /** Lower is surer. */
  rank: number;
}
type Matcher = (heading: string) => Match | undefined;

function matcher(fields: readonly Field[]): Matcher {
  const known = fields.flatMap((field) =>
    [field.name, ...(field.synonyms ?? [])].map((name, rank) => ({ key: keyOf(name), field: field.id, rank })),
  );
  const dated = new Set(fields.filter(({ dates }) => dates).map(({ id }) => id));
  const listed = (heading: string): Match | undefined => {
    const [whole, key] = [folded(heading), keyOf(heading)];
    const exact = known.find((name) => name.key === whole) ?? known.find((name) => name.key === key);
    const typo = exact ?? known.find((name) => key.length > 6 && distance(name.key, key) === 1 && !/\d$/.test(key));
    return exact ?? (typo && { field: typo.field, rank: 100 });
  };
  const alike = (heading: string): Match | undefined => {
    const words = wordsOf(heading.replace(/(?<=\S)\s*[([].*?[)\]]/g, "")).join(" ");
    const field = isStamp(heading) ? undefined : fields.find(({ like }) => like?.test(words));
    return field && { field: field.id, rank: 200 };
  };
  return (heading) => {
    if (!heading || heading.length > 200) return undefined;
    const bare = fields.some(({ id }) => id === "reason") ? unnumbered(heading) : undefined;
    const found = listed(heading) ?? (bare ? (listed(bare) ?? alike(bare)) : undefined) ?? alike(heading);
    return found && dated.has(found.field) && isStamp(heading) ? { field: found.field, rank: 300 } : found;
  };
}

/** What a heading means among its neighbours: with no Name, "First" and "Last" are names and not dates. */
function inContext(cells: string[], match: Matcher): string[] {
  const keys = cells.map(folded);
  const names = keys.includes("first") && keys.includes("last") && !cells.some((cell) => match(cell)?.field === "name");
  return cells.map((cell, at) =>
    names && /^(first|last)$/.test(keys[at]!)
      ? `${cell} name`
      : keys[at] === "starttime" && isFormStart(cell, cells)
        ? ""
        : cell,
  );
}

export const missingFields = (fields: readonly Field[], has: (id: string) => boolean): Field[] =>
  fields.filter(({ id, required }) => required && !has(id) && !(Array.isArray(required) && required.some(has)));

/** The row, under any titles, that names the most fields. Where none names any, the first of the fullest rows. */
export function findHeader(sheet: Sheet, fields: readonly Field[]): Header {
  const match = memoised(matcher(fields));
  let best = { row: 0, headings: [] as string[], columns: new Map<string, number[]>(), score: -1 };
  let seen = 0;
  for (const [row, own] of sheet.rows.entries()) {
    if (!own.some(Boolean)) continue;
    // A second header row, such as "From" and "To" under "Dates", takes its other headings from the first.
    const second = row === best.row + 1 && best.columns.size > 0 && own.every((cell) => !cell || match(cell));
    const cells = second
      ? indexes(Math.max(own.length, best.headings.length)).map((at) => own[at] || (best.headings[at] ?? ""))
      : own;
    if (++seen > HEADER_WITHIN) break;
    const columns = new Map<string, number[]>();
    const ranks = new Map<string, number>();
    inContext(cells, match).forEach((cell, column) => {
      const found = match(cell);
      const rank = found && (ranks.get(found.field) ?? Infinity);
      if (!found || rank === undefined || found.rank > rank) return;
      columns.set(found.field, found.rank < rank ? [column] : [...columns.get(found.field)!, column]);
      ranks.set(found.field, found.rank);
    });
    // Under a merged heading such as "Dates", the row that tells "From" from "To" wins by its distinct cells.
    const score = columns.size * 1000 + Math.min(999, new Set(cells.filter(Boolean)).size);
    if (score > best.score || (second && score === best.score)) best = { row, headings: cells, columns, score };
  }
  return best;
}

/** How well a sheet's header fits these fields, as `SheetKind.fit` counts. `hint` is tried on the sheet's name. */
export function headerFit(sheet: Sheet, fields: readonly Field[], alone: boolean, hint?: RegExp): number {
  const { headings, columns } = findHeader(sheet, fields);
  if (missingFields(fields, (id) => columns.has(id)).length) return 0;
  const named = hint?.test(sheet.name) ?? false;
  // A bare list of names must not be taken for the roster when it is some other tab's helper.
  if (columns.size < 2 && !((alone || named) && headings.filter(Boolean).length === 1)) return 0;
  const matched = new Set([...columns.values()].flat());
  // Dates or blocks across the top make a schedule, whatever stands to their left.
  const across = new Set(headings.filter((heading, at) => /\d/.test(heading) && !matched.has(at))).size;
  if (across >= Math.max(3, columns.size)) return 0;
  const ours = fields.filter(({ id, name }) => folded(headings[columns.get(id)?.[0] ?? -1] ?? "") === folded(name));
  const vague = [...columns.values()].filter(([at = -1]) => isVague(headings[at] ?? "")).length;
  return columns.size - vague * 0.6 + (named ? 0.75 : 0) + ours.length / 20;
}
