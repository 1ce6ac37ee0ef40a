import { expect, test } from "vitest";
import { makeDepartment, stopTheClock } from "../publishing/testing/department";
import { testDb } from "../testing";

const db = await testDb();
stopTheClock();

test("a clinic day that changes after publishing is told to those who schedule, and one that is confirmed is not", async () => {
  const { as, publish, told } = await makeDepartment(db);
  const rules = [{ id: "clinic", kind: "busy", days: ["clinic"], start: "08:00", end: "12:00" }];
  const planId = await publish(["ana 12 7a"], { days: { clinic: ["wed"] }, rules });
  await as.chief.timeOff.setWindow({ planId, open: true });
  await as.ana.timeOff.confirmClinic({ planId });
  expect(await told("scheduler")).toEqual([]);
  await as.ana.timeOff.confirmClinic({ planId, days: ["fri"] });
  expect(await told("scheduler")).toEqual(["A clinic day changed in Small month, which is published"]);
  expect(await told("ana")).toContain("Your new clinic day for Small month has gone to the chiefs");
});
