import { expect, test } from "vitest";
import { openValid } from "@/plans";
import { solvePlan } from "@/solving/solve";
import { DEPARTMENTS } from ".";
import { baseline } from "./contest";
import { generatedDepartment } from "./departments";

const control = { seconds: 600, seed: 1 };

test("the example's known optimum is reached and proved", async () => {
  const weights = { granted: 25, extraRooms: 5, weekly: 25, biweekly: 5 };
  const result = await solvePlan(openValid({ ...DEPARTMENTS.orthopedics(), weights }), control);
  expect(result).toMatchObject({ proved: true, bound: 24750, report: { score: 24750, broken: [] } });
});

test("Model 3 and the solver prove the same optimum on a small generated department", async () => {
  const department = generatedDepartment(3, { surgeons: 3, sites: 2, switching: 0.2 });
  const problem = { ...department, weights: { granted: 5, extraRooms: 1, weekly: 5, biweekly: 1 } };
  const result = await solvePlan(openValid(problem), control);
  expect(result.proved).toBe(true);
  expect(await baseline(problem, 600)).toMatchObject({ proved: true, score: result.report.score });
});
