import { expect, test } from "vitest";
import { YEAR_FORMAT } from "@/plans/year";
import { blocksFor } from "@/plans/year/setup/calendar";
import { formulationsFor } from "./formulations";
import { timeBaseline, timeOurs } from "./timing";

/** Four months of the chapter's second or third variation, with more requests than can be granted. */
function smallTest(length: number) {
  const blocks = blocksFor("halves", "2027-07-01").blocks.slice(0, 8);
  const people = [0, 1, 2, 3].map((index) => ({ id: `p${index}` }));
  return {
    ...{ format: YEAR_FORMAT, blocks, people, blocksPerMonth: 2 },
    services: [
      { id: "long", length, startEvery: 2 },
      { id: "full", length: 2, startEvery: 2 },
      { id: "a" },
      { id: "b" },
    ],
    rules: [
      { id: "needs", kind: "count", services: ["long"], min: 4, max: 4 },
      { id: "cover", kind: "cover", services: ["long"], min: 1 },
      { id: "few", kind: "cover", services: ["a"], max: 1 },
      { id: "order", kind: "before", who: ["p0"], first: "long", then: "full" },
      { id: "share", kind: "share", pairs: [] },
    ],
    requests: people.flatMap(({ id: person }, index) =>
      ["full", "a", "b"].map((service, at) => ({
        id: person + service,
        person,
        service,
        block: blocks[(index * 2 + at * 3) % 7].id,
      })),
    ),
  };
}

test.each([2, 4])("each formulation proves the optimum that we do, with stints of %i blocks", async (length) => {
  const problem = smallTest(length);
  const { denied } = await timeOurs(problem);
  expect(denied).toBeGreaterThan(0);
  for (const formulation of formulationsFor(problem)) {
    expect(await timeBaseline(problem, formulation, 60), formulation).toMatchObject({ denied });
  }
});
