import { indexes } from "@/plans/shared/lists";
import { formulationsFor } from "./formulations";
import { testYear } from "./instances";
import { timeBaseline, timeOurs, type Timing } from "./timing";

const TESTS = [1, 2, 3, 4, 5, 6, 7, 8];
/** Seconds of processor time after which a baseline is stopped. */
const CAP = { quick: 8, full: 120 };

const seconds = (value: number | undefined, cap: number): string =>
  value === undefined ? `>${cap}` : value.toFixed(2);

/** The better baseline's time over ours. */
function ratio(ours: number | undefined, theirs: (number | undefined)[], cap: number): string {
  const best = Math.min(...theirs.map((value) => value ?? Infinity));
  if (ours === undefined) return "missed";
  return `${best === Infinity ? "at least " : ""}${(Math.min(best, cap) / ours).toFixed(1)}`;
}

/** Lemay's Tests 1 to 8 with fresh requests, against the chapter's formulations on the same HiGHS. */
export async function run({ full }: { full: boolean }): Promise<void> {
  const cap = full ? CAP.full : CAP.quick;
  const cases = TESTS.flatMap((test) => indexes(full ? 3 : 1).map((index) => ({ test, draw: index + 1 })));
  // Neither side pays for loading HiGHS or for compiling its own code.
  await timeOurs(testYear(1, 0));
  const ours: Timing[] = [];
  for (const { test, draw } of cases) ours.push(await timeOurs(testYear(test, draw)));
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);

  const rows = [];
  for (const [index, { test, draw }] of cases.entries()) {
    const [problem, own] = [testYear(test, draw), ours[index]!];
    const theirs: Timing[] = [];
    for (const formulation of formulationsFor(problem)) theirs.push(await timeBaseline(problem, formulation, cap));
    if (theirs.some(({ optimum, denied }) => optimum && own.optimum && denied !== own.denied)) {
      throw new Error(`Test ${test}, draw ${draw}: a baseline proved another optimum`);
    }
    const [valid, optimum] = [theirs.map((each) => each.valid), theirs.map((each) => each.optimum)];
    rows.push({
      ...{ test, draw, denied: own.denied },
      valid: seconds(own.valid, cap),
      proved: own.optimum?.toFixed(2) ?? "no",
      "baselines: first": valid.map((value) => seconds(value, cap)).join(", "),
      "baselines: done": optimum.map((value) => seconds(value, cap)).join(", "),
      "done ÷ valid": ratio(own.valid, optimum, cap),
      "done ÷ proved": ratio(own.optimum, optimum, cap),
      "first ÷ valid": ratio(own.valid, valid, cap),
    });
  }
  console.table(rows);
  console.log(
    `Seconds of processor time. Targets: done ÷ valid 10, done ÷ proved 3. Our peak memory: ${megabytes} MB.`,
  );
}
