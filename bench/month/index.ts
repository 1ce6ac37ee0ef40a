import { readFileSync } from "node:fs";
import { openMonth } from "@/plans/month";
import { supplyOf } from "@/plans/month/setup/supply";
import { solvePlan } from "@/solving/solve";
import { cpuClock, median, rounded } from "../lib/measure";

const ROUNDS = 5;

/** Milliseconds of CPU for one call: the median of a few batches, each long enough for the clock to tell. */
function milliseconds(work: () => unknown, batch: number): number {
  const batches = Array.from({ length: ROUNDS }, () => {
    const clock = cpuClock();
    for (let call = 0; call < batch; call++) work();
    return (clock.used() * 1000) / batch;
  });
  return rounded(median(batches));
}

/** What the browser and the solver pay for a month before any search: opening, checking and compiling it. */
export async function run(): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  for (const [name, batch] of Object.entries({ "emergency-january": 10, "emergency-ten-times": 1 })) {
    const json: unknown = JSON.parse(readFileSync(`examples/month/${name}.json`, "utf8"));
    const plan = openMonth(json);
    const result = await solvePlan(plan, { ...cpuClock(60), first: true });
    if (result.status !== "solved") throw new Error(`No schedule was found for ${name}.`);
    table[name] = {
      "open, ms": milliseconds(() => openMonth(json), batch),
      "check, ms": milliseconds(() => plan.check(result.entries), batch),
      "compile, ms": milliseconds(() => plan.compile(), batch),
      "supply, ms": milliseconds(() => supplyOf(plan), batch),
    };
  }
  console.table(table);
}
