import { readFileSync } from "node:fs";
import { Random } from "@/engine/random";
import { groupBy } from "@/plans/shared/lists";
import type { YearProblem } from "@/plans/year/schema";

/** One of Lemay's Tests 1 to 8. Draw 0 has the example's requests; any other has them in blocks drawn afresh. */
export function testYear(test: number, draw: number): YearProblem {
  const file = new URL(`../../examples/year/test-${test}.json`, import.meta.url);
  const problem = JSON.parse(readFileSync(file, "utf8")) as YearProblem;
  if (!draw) return problem;
  const random = new Random(draw * 100 + test);
  const requests = [...groupBy(problem.requests ?? [], (request) => request.person).values()].flatMap((own) => {
    const blocks = random.shuffled(problem.blocks);
    return own.map((request, index) => ({ ...request, block: blocks[index]!.id }));
  });
  return { ...problem, requests };
}
