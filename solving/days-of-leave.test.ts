import { expect, test } from "vitest";
import { openValid } from "@/plans";
import { smallYear } from "@/plans/year/testing/fixtures";
import { listConflicts } from "./conflicts";
import { solvePlan } from "./solve";
import { diagnosePlan } from "./ways-out";

const control = { seconds: 600, seed: 1 };
const year = (to: string, rules: object[] = []) =>
  openValid(
    smallYear({
      services: [
        { id: "w", name: "Wards", away: 1 },
        { id: "n", name: "Nights" },
      ],
      requests: ["ana", "ben"].map((person) => ({ id: `q-${person}`, person, leave: true, from: "2027-07-26", to })),
      rules,
    }),
  );

test.each(["2027-07-27", "2027-08-01"])(
  "of two who ask for leave until %s from a service that spares one, one gets it",
  async (to) => {
    const result = await solvePlan(year(to), control);
    expect(result).toMatchObject({ status: "solved", proved: true, report: { broken: [] } });
    expect(result.report.denied).toHaveLength(1);
    const found = [];
    await listConflicts(year(to), { ...control, limit: 10, onSet: (set) => found.push(JSON.stringify(set)) });
    expect(found.filter((set) => set.includes('"q-ana","q-ben"'))).toHaveLength(1);
  },
);

test.each(["2027-07-27", "2027-08-01"])(
  "where both must be on it, the limit is named and a denial is offered (until %s)",
  async (to) => {
    const plan = year(to, [{ id: "team", kind: "cover", services: ["w"], min: 2 }]);
    const { status, cause } = await solvePlan(plan, control);
    expect(status).toBe("impossible");
    expect(cause.arithmetic).toMatch(
      /Wards can spare 1 at a time for leave, and Ana and Ben ask for days that overlap/,
    );
    const [{ waysOut }] = await diagnosePlan(plan, { ...control, cause });
    expect(waysOut[0]).toMatchObject({ kind: "deny", enough: true });
  },
);
