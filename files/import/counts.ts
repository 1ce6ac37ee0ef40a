import type { Row } from "./row";

/** "min blocks", "minimum blocks", "blocks min" and so on. */
export const boundHeadings = (bound: "min" | "max", things: string[]): string[] =>
  (bound === "min" ? ["min", "minimum", "fewest", "at least"] : ["max", "maximum", "most", "at most"]).flatMap((word) =>
    things.flatMap((thing) => [`${word} ${thing}`, `${thing} ${word}`]),
  );

/** A count, from "2" or "2.0". */
export function wholeNumber(row: Row, field: string): number | undefined {
  const number = row.number(field);
  if (number === undefined || Number.isInteger(number)) return number;
  return row.fault(field, `"${row.text(field)}" is not a whole number`);
}
