import { expect, test } from "vitest";
import { inputFaults } from "./input-faults";
import { applyOperations, put, set } from "./operations";
import { smallProblem } from "./published/testing/small-month";
import { small } from "./rooms/testing/small";
import { faultLine } from "./shared/faults";

const year = { format: "roundtable/year@1", services: [{ id: "wards", name: "Wards" }] };
const faults = (before, ...operations) => inputFaults(before, applyOperations(before, operations)).map(faultLine);

const MISTAKES = [
  [year, put("services", { id: "w2", name: " wards" }), "wards: there is a service with this name already"],
  [small(), put("roomTypes", { id: "o2", name: "Main OR" }), "Main OR: there is a room type with this name already"],
  [smallProblem(), put("shifts", { id: "s", name: "7a" }), "7a: there is a shift with this name already"],
  [small(), put("people", { id: "x", name: "Dr. Ben" }), "Dr. Ben: there is a person with this name already"],
  [
    smallProblem(),
    put("people", { id: "x", name: "Ana Ruiz", email: "ANA@example.org" }),
    "Ana Ruiz: Ana Ruiz has the email ana@example.org already",
  ],
  [year, put("services", { id: "w2", name: "  " }), "The service: the name has only spaces"],
  [year, set("name", " "), "The plan: the name has only spaces"],
  [
    small(),
    set("hours", { am: ["08:00", "13:30"] }),
    "The hours: the morning ends at 13:30, after the afternoon starts at 13:00",
  ],
];

test.each(MISTAKES)("a mistake is named when it is made, and blocks no later change: %#", (before, mistake, says) => {
  expect(faults(before, mistake)).toEqual([says]);
  const stored = applyOperations(before, [mistake]);
  const retagged = mistake.item ? put(mistake.list, { ...mistake.item, tags: ["new"] }) : set("tags", ["new"]);
  expect(faults(stored, retagged)).toEqual([]);
});

test("namesakes with their own emails, and shifts of one name on other days, can be told apart", () => {
  const namesake = put("people", { id: "x", name: "Ana Ruiz", email: "ruiz@example.org" });
  expect(faults(smallProblem(), namesake, put("shifts", { id: "s", name: "7a", days: ["sat"] }))).toEqual([]);
});
