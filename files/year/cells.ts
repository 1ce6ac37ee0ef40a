import type { YearProblem } from "@/plans/year";
import { plainRule, withBounds, type Subject } from "@/plans/year/setup/plain-rules";
import type { Field } from "../import/header";
import { wholeNumber } from "../import/counts";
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

export const serviceLookup = (year: YearProblem, run: ImportRun): Lookup =>
  new Lookup(year.services ?? [], "service", run);

/** "Wards or ICU" as its alternatives. Nothing for a cell that has no "or", or that is a name as it stands. */
export function alternatives(row: Row, field: string, lookup: Lookup): string[] | undefined {
  const text = row.text(field);
  const pieces = text.split(/,?\s+or\s+/i);
  if (pieces.length < 2 || lookup.has(text)) return undefined;
  return [...new Set(pieces.flatMap((piece) => lookup.many(piece, row.where(field))))];
}

/** Sets the plain rule on a subject from a row's two cells, as far as the row tells them. */
export function readBounds(year: YearProblem, row: Row, subject: Subject, fields: [string, string]): YearProblem {
  if (!fields.some((field) => row.tells(field))) return year;
  const known = plainRule(year, subject);
  const min = row.tells(fields[0]) ? wholeNumber(row, fields[0]) : known?.min;
  const max = row.tells(fields[1]) ? wholeNumber(row, fields[1]) : known?.max;
  if (min === undefined || max === undefined || min <= max) return withBounds(year, subject, min, max);
  return row.fault(fields[0], `the minimum (${min}) is above the maximum (${max})`) ?? year;
}
