import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { openValid } from "@/plans";
import { indexes } from "@/plans/shared/lists";
import { solvePlan } from "@/solving/solve";
import { cpuClock, rounded, verdict } from "../lib/measure";
import { emergencyMonth, exampleMonth } from "../lib/months";

/** A stop or a time limit is noticed at the next look, so the longest gap between looks is the worst case for both. */
export async function stopping(full: boolean): Promise<void> {
  const rows = [];
  for (const name of ["emergency-january-pinned", "time-off-crowded", "emergency-ten-times"]) {
    const plan = openValid(exampleMonth(name));
    const clock = cpuClock();
    const limit = full ? 10 : 3;
    let [last, longest] = [0, 0];
    let stoppedAt: number | undefined;
    const stopped = (): boolean => {
      const now = clock.used();
      if (stoppedAt === undefined) [last, longest] = [now, Math.max(longest, now - last)];
      if (now >= limit) stoppedAt ??= now;
      return stoppedAt !== undefined;
    };
    await solvePlan(plan, { ...clock, stopped });
    const ending = clock.used() - (stoppedAt ?? last);
    rows.push({
      name,
      "longest gap (ms)": rounded(1000 * longest, 0),
      "to the result (ms)": rounded(1000 * ending, 0),
    });
  }
  console.table(rows);
  const worst = Math.max(...rows.map((row) => row["longest gap (ms)"] + row["to the result (ms)"]));
  console.log(`At worst ${worst} ms. The engine alone stops within 200 ms: ${verdict(worst <= 200)}`);
  console.log("The server does not wait for it: it ends a thread that is slow to stop, and keeps its last draft.");
  console.log(`The time limit within a second: ${verdict(worst <= 1000)}`);
}

/** First schedules, and every tenth time a whole solve with HiGHS. Its heap never shrinks, so all are of one size. */
export async function memory(full: boolean): Promise<void> {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const solves = full ? 500 : 100;
  const rows = [];
  for (const index of indexes(solves)) {
    const whole = index % 10 === 9;
    const plan = openValid(whole ? exampleMonth("time-off-tight") : emergencyMonth(index));
    await solvePlan(plan, { ...cpuClock(10), seed: index, first: !whole });
    if ((index + 1) % (solves / 5) > 0) continue;
    collect();
    const { rss, heapUsed, external } = process.memoryUsage();
    const megabytes = (bytes: number): number => rounded(bytes / 2 ** 20);
    rows.push({ solves: index + 1, "live (MB)": megabytes(heapUsed + external), "resident (MB)": megabytes(rss) });
  }
  console.table(rows);
  const growth = rows.at(-1)!["live (MB)"] / rows[0]!["live (MB)"];
  console.log(`Live memory ends at ${rounded(growth, 2)} times its first reading, flat: ${verdict(growth < 1.1)}`);
}
