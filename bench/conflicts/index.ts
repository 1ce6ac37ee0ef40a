import { readFileSync } from "node:fs";
import { indexes } from "@/plans/shared/lists";
import { cpuClock, median, rounded, verdict } from "../lib/measure";
import { exampleMonth, lemayMonth } from "../lib/months";
import { countOf, crossCheck, listOurs } from "./ours";
import { rsvc } from "./rsvc";
import { INTERESTING_SCENARIOS, scenarios } from "./scenarios";

const TARGET = { sets: 25, ratio: 25, firstConflict: 1.5, thousand: 15, megabytes: 1024 };
/** In a default run, the baseline is stopped at this multiple of our time. In a full one, after these seconds. */
const CAP = { ratio: 40, seconds: 600 };

/**
 * The parts are `thousand`, `speed`, `check` and `scenarios`. Scenario numbers may follow, as in
 * `conflicts:speed-15-16`.
 */
export async function run({ full, part }: { full: boolean; part?: string }): Promise<void> {
  const [name, ...numbers] = part?.split("-") ?? [];
  const chosen = (all: number[]): number[] => (numbers.length ? numbers.map(Number) : all);
  const parts: Record<string, () => Promise<void>> = {
    thousand: () => thousand(chosen(full ? [5, 6, 11, 12, 17, 18, 23, 24] : [5, 17]), !numbers.length),
    speed: () => speed(chosen(full ? INTERESTING_SCENARIOS : [4, 15, 22]), full),
    check,
    scenarios: () => scenarios(chosen(indexes(24).map((index) => index + 1)), full ? 50 : 5),
  };
  if (name && !Object.hasOwn(parts, name)) throw new Error(`The parts are ${Object.keys(parts).join(", ")}`);
  for (const work of name ? [parts[name]!] : Object.values(parts)) await work();
}

/** It goes first, so that its first row pays for loading HiGHS and for compiling, as the command does. */
async function thousand(numbers: number[], examples: boolean): Promise<void> {
  const year: unknown = JSON.parse(readFileSync("examples/year/test-1.json", "utf8"));
  const cases = [
    ...(examples ? Object.entries({ "time-off-crowded": exampleMonth("time-off-crowded"), "year test-1": year }) : []),
    ...numbers.map((scenario) => [`scenario ${scenario}`, lemayMonth(scenario, 1)] as const),
  ];
  const rows = [];
  for (const [name, problem] of cases) {
    const found = await listOurs(problem, 1000, TARGET.thousand);
    if (found.impossible) continue;
    rows.push({
      ...{ name, conflicts: found.conflicts.length, options: found.options.length, seconds: rounded(found.seconds) },
      "1,000 in 15 s": verdict(found.complete || countOf(found) === 1000),
      "first conflict": rounded(found.firstConflict ?? NaN, 2),
      "in 1.5 s": verdict((found.firstConflict ?? Infinity) <= TARGET.firstConflict),
    });
  }
  console.table(rows);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`Seconds of CPU. Peak memory ${megabytes} MB: ${verdict(megabytes < TARGET.megabytes)}.`);
}

/** The first draws of each scenario that have 25 sets or more and can be listed in full. */
async function speed(numbers: number[], full: boolean): Promise<void> {
  await listOurs(exampleMonth("time-off-tangled"), 1000, Infinity);
  const rows = [];
  for (const scenario of numbers) {
    for (let draw = 1, wanted = full ? 3 : 1; wanted > 0 && draw <= 50; draw++) {
      const month = lemayMonth(scenario, draw);
      const ours = await listOurs(month, 1000, TARGET.thousand);
      if (!ours.complete || countOf(ours) < TARGET.sets) continue;
      wanted--;
      const clock = cpuClock(full ? CAP.seconds : CAP.ratio * ours.seconds);
      const theirs = await rsvc(month, "simultaneous", clock);
      const seconds = clock.used();
      crossCheck(`Scenario ${scenario}, draw ${draw}`, ours, theirs);
      rows.push({
        ...{ scenario, draw, sets: countOf(ours), ours: rounded(ours.seconds, 2), baseline: rounded(seconds) },
        ...{ "its sets": countOf(theirs), capped: !theirs.complete, ratio: rounded(seconds / ours.seconds) },
      });
    }
  }
  console.table(rows);
  const middle = median(rows.map(({ ratio }) => ratio));
  const bound = rows.some(({ capped }) => capped) ? "at least " : "";
  console.log(
    `Seconds of CPU. Median ratio to Simultaneous RSVC: ${bound}${middle}: ${verdict(middle >= TARGET.ratio)}.`,
  );
}

/** Both of the dissertation's algorithms, run to their end on a month with few sets. */
async function check(): Promise<void> {
  const month = exampleMonth("time-off-small");
  const ours = await listOurs(month, 1000, Infinity);
  for (const algorithm of ["sequential", "simultaneous"] as const) {
    const clock = cpuClock(CAP.seconds);
    const theirs = await rsvc(month, algorithm, clock);
    crossCheck("time-off-small", ours, theirs);
    console.log(
      `time-off-small: ${algorithm} RSVC agrees on ${countOf(theirs)} of ${countOf(ours)} sets, in ${rounded(clock.used())} s of CPU.`,
    );
  }
}
