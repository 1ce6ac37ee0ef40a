import { indexes } from "@/plans/shared/lists";
import { median } from "../lib/measure";
import { lemayMonth } from "../lib/months";
import { listOurs, type Timed } from "./ours";

/** Table 4.2 of the dissertation, of 50 months each: listed in full, interesting, and the medians of the former. */
const PUBLISHED: Record<number, { listed: number; interesting: number; options: number; conflicts: number }> = {
  3: { listed: 20, interesting: 23, options: 17, conflicts: 8 },
  4: { listed: 19, interesting: 23, options: 49, conflicts: 11 },
  9: { listed: 22, interesting: 26, options: 16.5, conflicts: 5 },
  10: { listed: 17, interesting: 23, options: 49, conflicts: 6 },
  15: { listed: 28, interesting: 28, options: 35.5, conflicts: 5 },
  16: { listed: 27, interesting: 38, options: 40, conflicts: 5 },
  21: { listed: 28, interesting: 40, options: 63, conflicts: 5 },
  22: { listed: 23, interesting: 37, options: 63, conflicts: 4 },
};
export const INTERESTING_SCENARIOS = Object.keys(PUBLISHED).map(Number);

/** The dissertation lists a month in full if it has at most this many sets of each type. */
const MOST_OF_A_TYPE = 1000;
const CAP = 10;

const percent = (count: number, of: number): string => `${Math.round((100 * count) / of)}%`;

/** Outside Table 4.2, a month is only classed, which its first set does. */
export async function scenarios(numbers: readonly number[], draws: number): Promise<void> {
  const rows = [];
  for (const scenario of numbers) {
    const paper = PUBLISHED[scenario];
    const months: Timed[] = [];
    for (const draw of indexes(draws)) {
      months.push(await listOurs(lemayMonth(scenario, draw + 1), paper ? 2 * MOST_OF_A_TYPE : 1, CAP));
    }
    const interesting = months.filter(({ conflicts }) => conflicts.length);
    const listed = interesting.filter(
      ({ complete, conflicts, options }) => complete && Math.max(conflicts.length, options.length) <= MOST_OF_A_TYPE,
    );
    const middle = (type: "options" | "conflicts"): string =>
      paper ? `${listed.length ? median(listed.map((month) => month[type].length)) : "-"} (${paper[type]})` : "";
    rows.push({
      scenario,
      impossible: percent(months.filter(({ impossible }) => impossible).length, draws),
      interesting: percent(interesting.length, draws) + (paper ? ` (${percent(paper.interesting, 50)})` : ""),
      "listed in full": paper ? `${percent(listed.length, draws)} (${percent(paper.listed, 50)})` : "",
      options: middle("options"),
      conflicts: middle("conflicts"),
    });
  }
  console.table(rows);
  console.log(`${draws} months of each. Set counts are medians of those listed in full. In brackets: Table 4.2.`);
}
