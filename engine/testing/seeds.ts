import fc from "fast-check";

/** Checks a property for `runs` seeds, always the same ones. `PROPERTY_RUNS` asks for more. */
export function forSeeds(runs: number, check: (seed: number) => void | Promise<void>): Promise<void> {
  const property = fc.asyncProperty(fc.nat(), async (seed) => check(seed));
  return fc.assert(property, { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? runs), endOnFailure: true });
}
