import { expect, test } from "vitest";
import { openValid } from "..";
import { applyOperations } from "../operations";
import { Faults } from "../shared/faults";
import { freeRooms } from "./setup/availability";
import { allDay, am, FROM, pm, small } from "./testing/small";
import { whatIf } from "./what-ifs";

const count = { id: "c", kind: "count", who: ["ana"], roomTypes: ["or"], min: 2 };
const problem = small({ rules: [count, { id: "a", kind: "assign", who: ["ana"], days: ["mon"] }] });

function ask(question, entries = []) {
  const { title, cases } = whatIf(problem, question, entries, new Faults());
  return { title, cases, plans: cases.map(({ operations }) => openValid(applyOperations(problem, operations))) };
}

test("other weights are thirty cases that differ in nothing else", () => {
  const { plans } = ask({ kind: "weights" });
  expect(new Set(plans.map((plan) => JSON.stringify(plan.problem.weights))).size).toBe(30);
  expect({ ...plans[7].problem, weights: undefined }).toEqual(problem);
});

test("lost rooms go only where and when they are lost, and never below none", () => {
  const { title, plans } = ask({ kind: "loseRooms", rooms: 5, roomTypes: ["clinic"], days: ["mon"], half: "pm" });
  const [or, north, south] = plans[0].problem.roomTypes.map((type) => freeRooms(type, FROM).slice(10, 13));
  expect({ or, north, south }).toEqual({ or: [2, 2, 2], north: [7, 2, 7], south: [4, 0, 4] });
  expect(title).toBe("What if we lose 5 rooms of each clinic room type in the afternoon on Mondays?");
});

test("more switches allow a day that was refused, for those chosen", () => {
  const days = [am("ben", 1, "or", 1), pm("ben", 1, "north", 3), am("ana", 2, "south", 3), pm("ana", 2, "north", 3)];
  const [plan] = ask({ kind: "switches", who: ["hand"] }).plans;
  const refused = plan.check(days).broken.filter(({ id }) => id === "built-in");
  expect(refused.map(({ spots }) => spots[0].person)).toEqual(["ana"]);
});

test("a new surgeon has the other's expertise and counts, and none of their commitments", () => {
  const [plan] = ask({ kind: "hire", like: "ana", name: "Dr. Cy" }).plans;
  expect(plan.problem.people.at(-1)).toMatchObject({
    name: "Dr. Cy",
    tags: ["trauma"],
    works: problem.people[0].works,
  });
  expect(plan.rules.slice(2).map(({ says }) => says)).toEqual(["Dr. Cy has at least 2 half-days in Main OR"]);
});

test("the bottleneck is sought among room types that can run short, the fullest first", () => {
  const { cases, plans } = ask({ kind: "bottleneck" }, [...allDay("ana", 0, "north", 4), am("ben", 0, "north", 3)]);
  expect(cases.map(({ name }) => name)).toEqual(["One more room in North clinic", "One more room in Main OR"]);
  expect(plans[0].problem.roomTypes.map(({ rooms }) => rooms)).toEqual([2, 8, 4]);
});
