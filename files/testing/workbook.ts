import { strToU8, zipSync } from "fflate";
import { columnLetter } from "../sheets/sheet";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
export const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A date cell, by its serial number. */
export const serial = (number) => ({ serial: number });

function cell(value, address) {
  if (value === "" || value === undefined) return "";
  if (typeof value === "number") return `<c${address}><v>${value}</v></c>`;
  if (value.serial !== undefined) return `<c${address} s="1"><v>${value.serial}</v></c>`;
  return `<c${address} t="inlineStr"><is><t xml:space="preserve">${value.replaceAll("&", "&amp;")}</t></is></c>`;
}

function worksheet({ rows, merges = [], addresses = true }) {
  const at = (text) => (addresses ? ` r="${text}"` : "");
  const data = rows.map(
    (row, y) => `<row${at(y + 1)}>${row.map((value, x) => cell(value, at(columnLetter(x) + (y + 1)))).join("")}</row>`,
  );
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  return `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

/** An .xlsx file written from the standard, not by the library that exports. Tabs are `{ name, rows, merges, hidden }`. */
export function workbook(tabs, { date1904 = false, more = {} } = {}) {
  const sheets = tabs.map(
    ({ name = "Sheet", hidden }, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" state="${hidden ? "hidden" : "visible"}" r:id="r${index}"/>`,
  );
  const links = tabs.map(
    (_, index) => `<Relationship Id="r${index}" Type="${RELATIONS}/worksheet" Target="worksheets/s${index}.xml"/>`,
  );
  const parts = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(tabs.map((tab, index) => [`xl/worksheets/s${index}.xml`, worksheet(tab)])),
    ...more,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}
