import { distance } from "fastest-levenshtein";
import type { Sheet } from "../sheets/sheet";
import { folded, wordsOf } from "./fold";

/** A column that a kind of sheet may have. */
export interface Field {
  id: string;
  /** The heading that we write: "Clinic day". */
  name: string;
  /** Other headings for it, the surest first. Case, accents, punctuation and a remark in brackets never matter. */
  synonyms?: string[];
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

/** Gives a heading's field, and its rank: lower is surer. */
function matcher(fields: readonly Field[]): (heading: string) => { field: string; rank: number } | undefined {
  const known = fields.flatMap((field) =>
    [field.name, ...(field.synonyms ?? [])].map((name, rank) => ({ key: keyOf(name), field: field.id, rank })),
  );
  return (heading) => {
    if (!heading || heading.length > 80) return undefined;
    const [whole, key] = [folded(heading), keyOf(heading)];
    const exact = known.find((name) => name.key === whole) ?? known.find((name) => name.key === key);
    const typo = exact ? undefined : known.find((name) => key.length > 6 && distance(name.key, key) === 1);
    return exact ?? (typo && { field: typo.field, rank: 100 });
  };
}

export const missingFields = (fields: readonly Field[], has: (id: string) => boolean): Field[] =>
  fields.filter(({ id, required }) => required && !has(id) && !(Array.isArray(required) && required.some(has)));

/** The row, under any titles, that names the most fields. Where none names any, the first of the fullest rows. */
export function findHeader(sheet: Sheet, fields: readonly Field[]): Header {
  const match = matcher(fields);
  let best = { row: 0, headings: [] as string[], columns: new Map<string, number[]>(), score: -1 };
  let seen = 0;
  for (const [row, own] of sheet.rows.entries()) {
    if (!own.some(Boolean)) continue;
    // A second header row, such as "From" and "To" under "Dates", takes its other headings from the first.
    const second = row === best.row + 1 && best.columns.size > 0 && own.every((cell) => !cell || match(cell));
    const cells = second
      ? Object.assign([...best.headings], Object.fromEntries([...own.entries()].filter(([, cell]) => cell)))
      : own;
    if (++seen > HEADER_WITHIN) break;
    const columns = new Map<string, number[]>();
    const ranks = new Map<string, number>();
    cells.forEach((cell, column) => {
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
  // Dates or blocks across the top make a schedule, whatever stands to their left.
  const across = new Set(headings.filter((heading) => /\d/.test(heading))).size;
  if (across >= Math.max(3, columns.size)) return 0;
  const ours = fields.filter(({ id, name }) => folded(headings[columns.get(id)?.[0] ?? -1] ?? "") === folded(name));
  return columns.size + (named ? 0.75 : 0) + ours.length / 20;
}
