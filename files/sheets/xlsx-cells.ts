import { columnIndex, columnLetter, MAX_CELLS, TOO_MANY_CELLS, Unreadable, type Cell, type Flag } from "./sheet";

/** What a worksheet's XML says of its cells beyond their values, which is all that the library gives. */

export const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, "g")) ?? [];
export const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag)?.[2];

/** From each opening tag to its closing one, in one pass even where that is missing. */
function elements(xml: string, name: string): string[] {
  const closing = new RegExp(`</(?:\\w+:)?${name}>`);
  const [, ...opened] = xml.split(new RegExp(`(?=<(?:\\w+:)?${name}[\\s/>])`));
  return opened.map((rest) => rest.split(closing, 1)[0]!);
}

export const addressOf = (reference = "A1"): Cell => ({
  row: Number(reference.replace(/\D/g, "")) - 1,
  column: columnIndex(reference.replace(/[^A-Z]/g, "")),
});

const STRIKE = /<(?:\w+:)?strike(?![^<>]*val=["'](?:0|false))[\s/>]/;
const isHidden = (tag: string): boolean => /\shidden=["'](1|true)/.test(tag);

export interface Strikes {
  /** By a cell's style. */
  styles: boolean[];
  /** The XML of each shared string. */
  strings: string[];
}

export function strikesIn(styles: string, strings: string): Strikes {
  const fonts = elements(elements(styles, "fonts")[0] ?? "", "font").map((font) => STRIKE.test(font));
  const formats = elements(elements(styles, "cellXfs")[0] ?? "", "xf");
  return {
    styles: formats.map((format) => fonts[Number(attribute(format, "fontId"))] ?? false),
    strings: elements(strings, "si"),
  };
}

/** A cell's flag, and its text if only part is struck out. A run of text with no format of its own has the cell's. */
function struckIn(xml: string, byStyle: boolean): { text?: string; flag?: Flag["kind"] } {
  if (!byStyle && !STRIKE.test(xml)) return {};
  const runs = elements(xml, "r").filter((run) => !(/<(\w+:)?rPr[\s/>]/.test(run) ? STRIKE.test(run) : byStyle));
  const text = runs.map((run) => /<(?:\w+:)?t(?:\s[^<>]*)?>([^<]*)/.exec(run)?.[1] ?? "").join("");
  return text.trim() ? { text, flag: "partly struck" } : { flag: "struck" };
}

/** A date or time that is stored as ISO text, as a cell of ours reads. */
const isoText = (value: string): string => value.replace(/T00:00.*|(?<=\d\d:\d\d).*/, "").replace("T", " ");

function cellOf(rest: string, body: string, strikes: Strikes): { text?: string; flag?: Flag["kind"] } {
  const type = /\st=["'](\w+)/.exec(rest)?.[1];
  const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]+)</.exec(body)?.[1];
  const byStyle = strikes.styles[Number(/\ss=["'](\d+)/.exec(rest)?.[1] ?? 0)] ?? false;
  const { text, flag } = struckIn(type === "s" ? (strikes.strings[Number(value)] ?? "") : body, byStyle);
  if (type === "e") return { text: value ?? "#ERROR!", flag: flag ?? "error" };
  const saved = value !== undefined || type === "inlineStr" || (type === "str" && /<(\w+:)?v[\s/>]/.test(body));
  if (!saved && /<(\w+:)?f[\s/>]/.test(body)) return { text: "=…", flag: flag ?? "formula" };
  return { text: type === "d" && value ? isoText(value) : text, flag };
}

const ROW_OR_CELL =
  /<(\w+:)?(row|c)((?:\s[^<>]*?)?)(?:(\/)>|>((?:(?!<\/?(?:\w+:)?(?:c|row)[\s/>])[^])*)(<\/(?:\w+:)?c>)?)/g;

/**
 * The worksheet as the library can read it, and its flags. Rows and cells get the addresses that a writer may leave out,
 * and those that only carry a format are dropped.
 */
export function prepared(xml: string, strikes: Strikes): { xml: string; flags: Flag[] } {
  let [row, column, width, hidden] = [-1, -1, 0, false];
  const flags: Flag[] = [];
  const hiddenColumns = tagsIn(xml, "col")
    .filter(isHidden)
    .slice(0, 1000)
    .map((tag) => ({ min: Number(attribute(tag, "min")) - 1, max: Number(attribute(tag, "max")) - 1 }));
  const rewrite = (_: string, prefix = "", kind: string, rest: string, empty?: string, body = ""): string => {
    const given = /\sr=["'](\w+)/.exec(rest)?.[1];
    if (kind === "row") {
      [row, column, hidden] = [given ? Number(given) - 1 : row + 1, -1, isHidden(rest)];
      return empty ? "" : `<${prefix}row r="${row + 1}">`;
    }
    column = given ? addressOf(given).column : column + 1;
    if (!body.trim()) return "";
    width = Math.max(width, column + 1);
    if (!((row + 1) * width <= MAX_CELLS)) throw new Unreadable(TOO_MANY_CELLS);
    const { text, flag } = cellOf(rest, body, strikes);
    const unseen = hidden || hiddenColumns.some(({ min, max }) => min <= column && column <= max);
    if (flag ?? unseen) flags.push({ row, column, kind: flag ?? "hidden" });
    const address = ` r="${columnLetter(column)}${row + 1}"`;
    if (text !== undefined) return `<${prefix}c${address} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    return `<${prefix}c${given ? "" : address}${rest}>${body}</${prefix}c>`;
  };
  const rewritten = xml.replace(ROW_OR_CELL, rewrite).replace(/<(\w+:)?row r="\d+">\s*<\/(\w+:)?row>/g, "");
  return { xml: rewritten.replace(/<(\w+:)?dimension\s[^<>]*\/>/, ""), flags };
}
