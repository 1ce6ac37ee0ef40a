import { openValid } from "../..";
import type { Entry } from "../../grid";
import { YEAR_FORMAT } from "../schema";
import { blocksOf } from "./random-year";

/** Ana, a senior, and Ben, an intern; three services; six four-week blocks. */
export const smallYear = (fields: object = {}) => ({
  format: YEAR_FORMAT,
  blocks: blocksOf(6).map((block, index) => ({ ...block, name: `block ${index}` })),
  services: [
    { id: "w", name: "Wards", tags: ["hard"] },
    { id: "n", name: "Nights", tags: ["hard"] },
    { id: "v", name: "Vacation" },
  ],
  people: [
    { id: "ana", name: "Ana", tags: ["senior"] },
    { id: "ben", name: "Ben", tags: ["intern"] },
  ],
  ...fields,
});

/** A letter for each block, such as "wwnnvv"; a space leaves one empty. */
export const rowsToEntries = (rows: Record<string, string>): Entry[] =>
  Object.entries(rows).flatMap(([person, row]) =>
    [...row].flatMap((choice, block) => (choice === " " ? [] : { person, period: `b${block}`, choice })),
  );

/** What the checker says of Ana's row and Ben's under one rule. */
export function judge(rule: object, ana: string, ben = "vvvvvv", fields: object = {}) {
  const report = openValid(smallYear({ rules: [{ id: "rule", ...rule }], ...fields })).check(
    rowsToEntries({ ana, ben }),
  );
  return { says: report.broken.map(({ says }) => says), cost: report.cost };
}
