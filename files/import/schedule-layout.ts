import { indexes } from "@/plans/shared/lists";
import { transposed, widthOf, type Cell, type Sheet } from "../sheets/sheet";
import { blocksIn, type Block } from "./axis-lines";
import { folded } from "./fold";
import type { Lookup } from "./lookup";
import { NAME } from "./people";
import { mentions, pairIn, type Vocabulary } from "./vocabulary";

/** A grid, turned if need be so that its periods run across. */
export interface Grid {
  lines: string[][];
  down: boolean;
  cell(line: number, position: number): Cell;
  /** Whether each line is a person's, with choices in its cells, or a choice's, with people. */
  by: "person" | "choice";
  /** The positions of the cells that say whose line it is, in order. A wall calendar has none. */
  keys: number[];
  blocks: Block[];
}

const NAME_HEADINGS = new Set([NAME.name, ...NAME.synonyms!].map(folded));
export const isNameHeading = (text = ""): boolean => NAME_HEADINGS.has(folded(text));

/** A title or a divider, merged across the sheet. */
const isBanner = (cells: string[]): boolean =>
  cells.filter(Boolean).length > 1 && new Set(cells.filter(Boolean)).size === 1;

function gridsOf(sheet: Sheet, down: boolean, words: Vocabulary): Grid[] {
  const lines = down ? transposed(sheet.rows.map((cells) => (isBanner(cells) ? [] : cells))) : sheet.rows;
  const cell: Grid["cell"] = (line, at) => (down ? { row: at, column: line } : { row: line, column: at });
  const blocks = blocksIn(lines, words);
  const [first] = blocks;
  if (!first) return [];
  // The column of dates need not be the first, while the rows above a header are only ever titles.
  if (down) first.body.unshift(...indexes(first.axis).filter((line) => !first.companions.includes(line)));

  const body = blocks.flatMap((block) => block.body).map((line) => lines[line]!);
  const dated = new Set(blocks.flatMap(({ headings }) => headings.map(({ position }) => position)));
  const start = [...dated].reduce((least, at) => Math.min(least, at));
  const free = indexes(widthOf(lines)).filter((at) => !dated.has(at));
  const matches = (at: number, lookup: Lookup): number =>
    new Set(body.map((cells) => cells[at] ?? "").filter((text) => text && lookup.has(text))).size;
  const isHeaded = (key: number): boolean =>
    lines.slice(Math.max(0, first.axis - 2), first.axis + 3).some((cells) => isNameHeading(cells[key]));
  const filled = new Set(body.flatMap((cells) => cells.filter((text, at) => text && dated.has(at))));
  const namesPeople = [...filled]
    .slice(0, 200)
    .some((text) => text.split("\n").some((line) => mentions(pairIn(line, words).who, words.people)));

  const [best] = free
    .slice(0, 20)
    .flatMap((key) => [
      {
        key,
        by: "person" as const,
        score:
          namesPeople &&
          down &&
          !isHeaded(key) &&
          filled.size > 0 &&
          ![...filled].some((text) => mentions(text, words.choices))
            ? 0
            : matches(key, words.people) + (isHeaded(key) ? 0.5 : 0),
      },
      // Over columns of names, a heading is a choice's even if it is not known.
      {
        key,
        by: "choice" as const,
        score:
          matches(key, words.choices) +
          (namesPeople && key === start - 1 && body.some((cells) => cells[key]) ? 0.75 : 0),
      },
    ])
    .sort((a, b) => b.score - a.score);
  if (!best?.score) return namesPeople && !down ? [{ lines, down, cell, by: "choice", keys: [], blocks }] : [];
  const owners = best.by === "person" ? words.people : words.choices;
  // Names may stand again before a later run of dates.
  const again = (at: number): boolean => dated.has(at + 1) && at > start && matches(at, owners) > 0;
  const nearest = free.findLast((at) => at < start && matches(at, owners) > 0);
  const keys = [again(best.key) ? (nearest ?? best.key) : best.key, ...free.filter(again)];
  return [{ lines, down, cell, by: best.by, keys: [...new Set(keys)], blocks }];
}

/** The ways in which a sheet could lay out a schedule: periods across or down, by person or by choice. */
export const findGrids = (sheet: Sheet, words: Vocabulary): Grid[] =>
  widthOf(sheet.rows) < 2 ? [] : [...gridsOf(sheet, false, words), ...gridsOf(sheet, true, words)];
