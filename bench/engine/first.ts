import { Budget } from "@/engine/budget";
import { solveModel } from "@/engine/solve";
import { openValid } from "@/plans";
import type { Month } from "@/plans/month";
import { groupBy, indexes } from "@/plans/shared/lists";
import { checkedSchedule } from "@/solving/picks";
import { cpuClock, median, rounded, verdict } from "../lib/measure";
import { exampleMonth } from "../lib/months";
import { baseline } from "./baseline";
import { cases } from "./cases";

const CAP_SECONDS = 20;
/** Over ten times what the engine takes, so that a ratio capped here still shows the target met. */
const BASELINE_CAP_SECONDS = 1;

/** From a parsed file to a checked schedule, or to the proof that there is none. The explanation is timed elsewhere. */
async function timeFirst(month: Month, seed: number): Promise<{ status: string; seconds: number }> {
  const { used, stopped, seconds } = cpuClock(CAP_SECONDS);
  const plan = openValid(month);
  const compiled = plan.compile();
  const outcome = await solveModel({ model: compiled.model, first: true, seed, budget: new Budget(seconds, stopped) });
  if (outcome.status === "solved") checkedSchedule(plan, compiled, outcome.picks);
  return { status: outcome.status, seconds: used() };
}

/** The middle of three seeds, since one pause to collect garbage is as long as a whole solve. */
async function typicalFirst(month: Month): Promise<{ status: string; seconds: number }> {
  const runs = [];
  for (const seed of [1, 2, 3]) runs.push(await timeFirst(month, seed));
  return runs.sort((a, b) => a.seconds - b.seconds)[1]!;
}

/** Both sides are timed as in a worker that has solved before, with their code compiled. */
async function warmUp(): Promise<void> {
  const month = exampleMonth("emergency-march");
  for (const seed of indexes(20)) await timeFirst(month, seed);
  for (const name of ["emergency-march", "wards-with-call", "time-off-small"]) {
    await baseline(exampleMonth(name), "any schedule", CAP_SECONDS);
  }
}

export async function first(full: boolean): Promise<void> {
  await warmUp();
  const results = [];
  for (const { name, set, month } of cases(full ? 1 : 5)) {
    const ours = await typicalFirst(month);
    const theirs = await baseline(month, "any schedule", BASELINE_CAP_SECONDS);
    if (theirs.status !== "capped" && theirs.status !== ours.status) {
      throw new Error(`${name}: the engine says ${ours.status}, and the baseline ${theirs.status}`);
    }
    results.push({ set, ours, theirs, ratio: theirs.seconds / ours.seconds });
  }
  const sets = [...groupBy(results, ({ set }) => set), ["all", results] as const];
  console.table(
    sets.map(([set, some]) => ({
      set,
      months: some.length,
      impossible: some.filter(({ ours }) => ours.status === "impossible").length,
      "median (ms)": rounded(1000 * median(some.map(({ ours }) => ours.seconds))),
      "baseline median (ms)": rounded(1000 * median(some.map(({ theirs }) => theirs.seconds)), 0),
      "median ratio": rounded(median(some.map(({ ratio }) => ratio))),
      "to HiGHS alone": rounded(median(some.map(({ ours, theirs }) => theirs.solverSeconds / ours.seconds))),
      "lowest ratio": rounded(Math.min(...some.map(({ ratio }) => ratio))),
      "capped (ratio is at least)": some.filter(({ theirs }) => theirs.status === "capped").length,
    })),
  );
  const ratios = results.map(({ ratio }) => ratio);
  console.log(`Median at least 10 times faster: ${verdict(median(ratios) >= 10)}`);
  console.log(`None slower: ${verdict(Math.min(...ratios) >= 1)}`);
}

export async function scale(): Promise<void> {
  const times = [];
  for (const name of ["emergency-january", "emergency-ten-times"]) {
    const month = exampleMonth(name);
    const seconds = [];
    for (const seed of indexes(15)) seconds.push((await timeFirst(month, seed)).seconds);
    times.push(median(seconds.slice(5)));
  }
  const ratio = times[1]! / times[0]!;
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  const [normal, large] = times.map((seconds) => rounded(1000 * seconds));
  console.log(`${normal} ms at normal size and ${large} ms at ten times: ${rounded(ratio)} times as long`);
  console.log(`At most 15 times: ${verdict(ratio <= 15)}`);
  console.log(`Peak memory so far ${megabytes} MB, under 1 GB: ${verdict(megabytes < 1024)}`);
}
