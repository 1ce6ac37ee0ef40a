import { expect, test } from "vitest";
import { openMonth } from ".";
import { jan, settled, smallMonth } from "./testing/fixtures";

const people = [
  { id: "ana", tags: ["senior"] },
  { id: "ben", tags: ["intern"] },
  { id: "cy", tags: ["fellow"] },
];
const metrics = [
  { id: "all", kind: "count", better: "even" },
  { id: "nights", kind: "count", shifts: ["night"], better: "even" },
];
const withIds = (rules) => rules.map((rule, at) => ({ id: `rule${at}`, ...rule }));
const open = (rules, changes = {}) => openMonth(smallMonth({ people, metrics, rules: withIds(rules), ...changes }));
const nightShares = (rules, changes = {}) => people.map(({ id }) => open(rules, changes).metrics[2].share(id));
const night = { kind: "cover", shifts: ["night"] };

test("staffing that leaves someone no place on a shift leaves them no share of it", () => {
  expect(nightShares([{ ...night, who: ["intern"], max: 0 }])).toEqual([3.5, 0, 3.5]);
  const seniors = { ...night, who: ["senior"], min: 1 };
  expect(nightShares([seniors, { kind: "cover", max: 1 }])).toEqual([3.5, 0, 0]);
  expect(nightShares([seniors, { ...night, who: ["fellow"], min: 1 }, { ...night, max: 2 }])).toEqual([3.5, 0, 3.5]);
});

test("a place that could be theirs keeps their share", () => {
  const seniors = { ...night, who: ["senior"], min: 1 };
  const equal = [3.5, 3.5, 3.5];
  expect(nightShares([seniors, { ...night, max: 2 }])).toEqual(equal);
  expect(nightShares([seniors, { ...night, who: ["!intern"], min: 1 }, { ...night, max: 2 }])).toEqual(equal);
  expect(
    nightShares([
      { ...seniors, weight: 1 },
      { ...night, max: 1 },
    ]),
  ).toEqual(equal);
  expect(
    nightShares([
      { ...seniors, shifts: ["night", "5p"], together: true },
      { ...night, max: 1 },
    ]),
  ).toEqual(equal);
  const history = { people: [...people, { id: "uma", scheduled: false }], history: settled("uma 11p 4") };
  expect(nightShares([{ ...night, max: 1 }], history)).toEqual(equal);
  const except = [{ who: ["ben"], days: [jan(5)] }];
  expect(nightShares([{ ...night, who: ["intern"], max: 0, except }])).toEqual([3.5, 0.25, 3.5]);
});
