import type { YearProblem } from "@/plans/year";
import { plainRule, withBounds, type Subject } from "@/plans/year/setup/plain-rules";
import type { Field } from "../import/header";
import { Lookup } from "../import/lookup";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";

/** What the year's sheets have in common. */

export const SERVICE: Field = {
  id: "service",
  name: "Service",
  synonyms: ["rotation", "service name", "rotation name", "services", "rotations"],
  required: true,
};

/** "min blocks", "minimum blocks", "blocks min" and so on. */
export const boundHeadings = (bound: "min" | "max", things: string[]): string[] =>
  (bound === "min" ? ["min", "minimum", "fewest", "at least"] : ["max", "maximum", "most", "at most"]).flatMap((word) =>
    things.flatMap((thing) => [`${word} ${thing}`, `${thing} ${word}`]),
  );

/** A column that the sheet lacks leaves what the year knew. In a merge, so does an empty cell. */
export const tells = (row: Row, field: string): boolean =>
  row.table.run.merging ? row.text(field) !== "" : row.has(field);

export const tagOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/^!+|\n/g, "")
    .trim();

export const serviceLookup = (year: YearProblem, run: ImportRun): Lookup =>
  new Lookup(year.services ?? [], "service", run);

/** A count, from "2" or "2.0". */
export function wholeNumber(row: Row, field: string): number | undefined {
  const number = row.number(field);
  if (number === undefined || Number.isInteger(number)) return number;
  return row.fault(field, `"${row.text(field)}" is not a whole number`);
}

/** Sets the plain rule on a subject from a row's two cells, as far as the row tells them. */
export function readBounds(year: YearProblem, row: Row, subject: Subject, fields: [string, string]): YearProblem {
  if (!fields.some((field) => tells(row, field))) return year;
  const known = plainRule(year, subject);
  const min = tells(row, fields[0]) ? wholeNumber(row, fields[0]) : known?.min;
  const max = tells(row, fields[1]) ? wholeNumber(row, fields[1]) : known?.max;
  if (min === undefined || max === undefined || min <= max) return withBounds(year, subject, min, max);
  return row.fault(fields[0], `the minimum (${min}) is above the maximum (${max})`) ?? year;
}
