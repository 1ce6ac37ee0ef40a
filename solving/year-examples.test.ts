import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openValid } from "@/plans";
import { solvePlan } from "./solve";

const example = (number: number) => JSON.parse(readFileSync(`examples/year/test-${number}.json`, "utf8"));
const control = { seconds: 120, seed: 1 };

test.each([5, 16, 3, 7, 0, 0, 0, 0].map((denials, index) => ({ number: index + 1, denials })))(
  "Test $number is proved at $denials denials",
  async ({ number, denials }) => {
    const result = await solvePlan(openValid(example(number)), control);
    expect(result).toMatchObject({ status: "solved", proved: true, report: { broken: [] } });
    expect(result.report.denied).toHaveLength(denials);
  },
);

test("the 4+1 year solves and checks, and is impossible unless its ends cut stints short", async () => {
  const year = JSON.parse(readFileSync("examples/year/medicine-4-plus-1.json", "utf8"));
  const { status, entries } = await solvePlan(openValid(year), { ...control, first: true });
  expect(status).toBe("solved");
  expect(openValid(year).check(entries).broken).toEqual([]);
  const whole = { ...year, services: year.services.map((service) => ({ ...service, cutAtEnds: false })) };
  expect(await solvePlan(openValid(whole), { ...control, unexplained: true })).toMatchObject({ status: "impossible" });
});

test("too few seniors for the coverage asked is explained by its sums", async () => {
  const year = example(1);
  year.rules.find(({ id }) => id === "pgy3-core").min = 5;
  const { status, cause } = await solvePlan(openValid(year), control);
  expect(status).toBe("impossible");
  expect(cause.minimal).toBe(true);
  expect(cause.members.map(({ id }) => id)).toContain("pgy3-core");
  expect(cause.arithmetic).toMatch(/60 .*pgy3.* 50/);
});
