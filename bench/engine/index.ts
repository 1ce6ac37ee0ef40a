import { nrp } from "./costs";
import { drafts, year } from "./drafts";
import { first, scale } from "./first";
import { memory, stopping } from "./limits";

/** `scale` reads the process's peak memory, so it comes first. */
const PARTS: Record<string, (full: boolean) => Promise<void>> = { scale, first, drafts, year, nrp, stopping, memory };

export async function run({ full, part }: { full: boolean; part?: string }): Promise<void> {
  if (part !== undefined && !Object.hasOwn(PARTS, part)) {
    throw new Error(`The engine has no part "${part}". It has: ${Object.keys(PARTS).join(", ")}`);
  }
  for (const [name, measure] of Object.entries(PARTS)) {
    if (part !== undefined && part !== name) continue;
    console.log(`\n## ${name}\n`);
    await measure(full);
  }
}
