import { openValid } from "@/plans";
import { solvePlan } from "@/solving/solve";
import { cpuClock, mean, rounded, verdict } from "../lib/measure";
import { baseline } from "./baseline";
import { BEST_KNOWN, NRP_FOLDER, readNrp } from "./nrp";

const SHORT = { instances: [1, 5, 9], seconds: 8 };
const FULL = { instances: [...BEST_KNOWN.keys()], seconds: 60 };

export async function nrp(full: boolean): Promise<void> {
  const { instances, seconds } = full ? FULL : SHORT;
  const rows = [];
  for (const instance of instances) {
    const month = readNrp(instance);
    if (!month) {
      console.log(`Instance ${instance} is skipped: it is not in ${NRP_FOLDER}. Set NRP_FOLDER to where it is.`);
      continue;
    }
    const clock = cpuClock(seconds);
    const result = await solvePlan(openValid(month), clock);
    const cost = result.status === "solved" ? result.report.cost : Infinity;
    const best = BEST_KNOWN.get(instance)!;
    const ours = {
      instance,
      best,
      cost,
      "above (%)": rounded(100 * (cost / best - 1)),
      "in (s)": rounded(clock.used()),
    };
    const theirs = await baseline(month, "least cost", seconds);
    rows.push({ ...ours, baseline: theirs.report?.cost ?? Infinity, "baseline in (s)": rounded(theirs.seconds) });
    console.error(JSON.stringify(rows.at(-1)));
  }
  if (rows.length === 0) return;
  console.table(rows);
  const above = mean(rows.map((row) => row["above (%)"]));
  console.log(`Always valid: ${verdict(rows.every(({ cost }) => cost < Infinity))}`);
  console.log(
    `${rounded(above)}% above the best known on average in ${seconds} s, within 10%: ${verdict(above <= 10)}`,
  );
  console.log(`No worse than the baseline on any: ${verdict(rows.every((row) => row.cost <= row.baseline))}`);
}
