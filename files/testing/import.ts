import { readFileSync } from "node:fs";
import { importSheets } from "../import";
import { openSheets } from "../sheets/open";

export const example = (path) => JSON.parse(readFileSync(`examples/${path}.json`, "utf8"));
export const exampleSheet = (name) => readFileSync(`examples/sheets/${name}.csv`);

/** Imports texts or bytes, named sheet1, sheet2 and so on. `said` has every fault and question as a line. */
export async function importInto(problem, contents, options = {}) {
  const files = [contents].flat().map((content, index) => ({ name: `sheet${index + 1}`, bytes: Buffer.from(content) }));
  const sheets = await openSheets(files);
  const imported = sheets.ok
    ? importSheets(sheets.value, problem, { mode: "replace", ...options })
    : { faults: sheets.faults, readings: [], notes: [] };
  const questions = imported.readings.filter(({ value }) => value === null);
  const said = [
    ...imported.faults.map(({ place, says }) => `${place}: ${says}`),
    ...questions.map(({ place, asks }) => `${place}: ${asks}`),
  ].join("\n");
  return { ...imported, questions, said, problem: imported.result?.plan.problem, entries: imported.result?.entries };
}
