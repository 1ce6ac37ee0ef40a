import { Random } from "@/engine/random";
import { openMonth, type Month } from "@/plans/month";
import { balanceOf, operationsFor } from "@/plans/month/audit/balance";
import { digestMonth } from "@/plans/month/audit/digest";
import { MEASURE_IDS } from "@/plans/month/audit/measures";
import type { Digest, Worked } from "@/plans/month/audit/types";
import { withHistory } from "@/plans/month/setup/history";
import { applyOperations } from "@/plans/operations";
import { groupBy, indexes, sumOf } from "@/plans/shared/lists";
import { solvePlan } from "@/solving/solve";
import { DRAW } from "../engine/cases";
import { rounded, verdict } from "../lib/measure";
import { PROGRAMS, type Program } from "./programs";

const MEASURED = ["nights", "weekends", "holidays"] as const;
/** A solve ends after the engine has asked this often whether to stop: a measure of work that ignores the clock. */
const WORK = 20_000;
const MOST_DRAWS = 5;

/** A year from July, each month solved with or without the running balance of those before it. */
async function yearOf(program: Program, seed: number, balanced: boolean): Promise<Digest[]> {
  const worked: Worked[] = [];
  const digests: Digest[] = [];
  for (const index of indexes(12)) {
    const name = `${index < 6 ? 2027 : 2028}-${String(((index + 6) % 12) + 1).padStart(2, "0")}`;
    const random = new Random(12 * seed + index);
    // A drawn month may be impossible, and is then drawn again.
    for (let draws = 0; worked.length === index; draws++) {
      if (draws === MOST_DRAWS) throw new Error(`No draw of ${name} was solved`);
      const drawn = program(name, random);
      const roster = drawn.roster ?? Object.fromEntries(drawn.month.people!.map(({ id }) => [id, id]));
      const earlier = drawn.month.history ? [] : worked.slice(-1);
      const plain = withHistory(drawn.month, earlier);
      const month = applyOperations(
        plain,
        operationsFor(plain, balanced ? balanceOf(plain, roster, digests) : null),
      ) as Month;
      let work = 0;
      const result = await solvePlan(openMonth(month), { seconds: 1e6, seed, stopped: () => ++work > WORK });
      if (result.status !== "solved") continue;
      worked.push({ month, entries: result.entries, roster });
      digests.push(digestMonth(worked.at(-1)!, earlier));
    }
  }
  return digests;
}

/** As the audit has it: each resident's distance from their fair share at the end of the year. */
function distances(digests: readonly Digest[], measure: (typeof MEASURED)[number]): number[] {
  const at = MEASURE_IDS.indexOf(measure);
  const residents = groupBy(
    digests.flatMap(({ figures }) => figures),
    ({ person }) => person,
  );
  return [...residents.values()].map((rows) =>
    Math.abs(sumOf(rows.map(({ values, shares }) => values[at]! - shares[at]!))),
  );
}

export async function run({ full, part }: { full: boolean; part?: string }): Promise<void> {
  const names = Object.keys(PROGRAMS).filter((name) => part === undefined || name === part);
  if (!names.length) throw new Error(`There is no program "${part}". There are: ${Object.keys(PROGRAMS).join(", ")}`);
  const rows = [];
  for (const program of names) {
    for (const balanced of full ? [true, false] : [true]) {
      for (const seed of indexes(full && balanced ? 3 : 1).map((at) => DRAW + at)) {
        const digests = await yearOf(PROGRAMS[program]!, seed, balanced);
        const each = MEASURED.map((measure) => distances(digests, measure));
        const furthest = MEASURED.map((measure, at) => [measure, rounded(Math.max(...each[at]!), 2)] as const);
        const beyond = each[0]!.filter((_, resident) => each.some((all) => all[resident]! > 1.001)).length;
        rows.push({ program, balanced, seed, residents: each[0]!.length, ...Object.fromEntries(furthest), beyond });
      }
    }
  }
  console.table(rows);
  console.log(
    `Nobody more than one from their share: ${verdict(rows.every(({ balanced, beyond }) => !balanced || !beyond))}`,
  );
}
