import { expect, test } from "vitest";
import { exampleMonth } from "../lib/months";
import { countOf, crossCheck, listOurs } from "./ours";
import { rsvc } from "./rsvc";

const whole = exampleMonth("time-off-small");
const [from, to] = ["2028-04-19", "2028-04-20"];
const month = {
  ...{ ...whole, from, to },
  rules: whole.rules.filter(({ kind }) => kind !== "count"),
  requests: whole.requests.filter((request) => request.from >= from && request.from <= to),
};

test.each(["sequential", "simultaneous"])("%s RSVC lists the same sets as we do", async (algorithm) => {
  const ours = await listOurs(month, 1000, Infinity);
  const theirs = await rsvc(month, algorithm, { seconds: 300, seed: 1 });
  expect([theirs.complete, theirs.conflicts.length, countOf(theirs)]).toEqual([true, 2, 9]);
  expect(() => crossCheck("two dates", ours, theirs)).not.toThrow();
  expect(() => crossCheck("one short", { ...ours, options: ours.options.slice(1) }, theirs)).toThrow();
});
