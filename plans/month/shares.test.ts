import { expect, test } from "vitest";
import { openMonth } from ".";
import { jan, leave, settled, smallMonth, worked } from "./testing/fixtures";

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

const fairOf = (plan, metric, total) => Object.values(plan.metrics.find(({ id }) => id === metric).fair(total));
const quota = (who, count, more = {}) => ({ kind: "count", who: [who], min: count, max: count, ...more });

test("shares are taken over working dates, times the part of full time", () => {
  const leave = { id: "q", person: "ana", from: jan(11), to: jan(17), leave: true };
  const partTime = people.with(2, { ...people[2], share: 0.5 });
  expect(fairOf(open([], { people: partTime, requests: [{ ...leave, status: "granted" }] }), "all", 8)).toEqual([
    2, 4, 2,
  ]);
  expect(fairOf(open([], { people: partTime, requests: [leave] }), "all", 10)).toEqual([4, 4, 2]);
});

test("quotas set the shares of every metric", () => {
  const plan = open([
    quota("ana", 2),
    quota("ben", 4),
    { kind: "count", who: ["cy"], min: 6 },
    { kind: "count", max: 6 },
  ]);
  expect([fairOf(plan, "all", 12), fairOf(plan, "nights", 6)]).toEqual([
    [2, 4, 6],
    [1, 2, 3],
  ]);
});

test("someone with a quota has exactly that, and those with none share the rest", () => {
  const plan = open([quota("ana", 2)]);
  expect([fairOf(plan, "all", 12), fairOf(plan, "all", 20)]).toEqual([
    [2, 5, 5],
    [2, 9, 9],
  ]);
  const staffed = open([quota("ana", 8), { kind: "cover", min: 1, max: 1 }]);
  expect(fairOf(staffed, "nights", 14)).toEqual([2, 6, 6]);
});

test("a count that fixes only some of the work, or leaves a range, is no quota", () => {
  for (const more of [
    { shifts: ["night"] },
    { days: ["sat"] },
    { window: 7 },
    { weight: 1 },
    { max: 3 },
    { unit: "days" },
  ]) {
    const plan = open([quota("ana", 2, more)]);
    expect([...fairOf(plan, "all", 12), ...fairOf(plan, "nights", 12)], JSON.stringify(more)).toEqual(Array(6).fill(4));
  }
});

test("standby takes nothing from a share of ordinary shifts", () => {
  const shifts = [...smallMonth().shifts, { id: "backup", start: "07:00", end: "07:00", standby: true }];
  const backups = { id: "backups", kind: "count", shifts: ["backup"], better: "even" };
  const rules = [
    { kind: "forbid", who: ["ben"], shifts: ["backup"] },
    { kind: "forbid", who: ["cy"], shifts: ["night"] },
  ];
  const plan = open(rules, { shifts, metrics: [...metrics, backups] });
  expect([fairOf(plan, "all", 12), fairOf(plan, "backups", 14)]).toEqual([
    [4, 4, 4],
    [7, 0, 7],
  ]);
});

test("a result gives fair shares and the imbalance, which a pin bounds for those it names", () => {
  const pin = { id: "fair", metric: "nights", of: "imbalance", max: 0 };
  const entries = worked("ana 11p 4 5 6", "ben 11p 7 8", "cy 11p 9");
  const { metrics: tallies, broken } = open([], { pins: [pin] }).check(entries);
  expect(tallies.nights).toMatchObject({ total: 6, fair: { ana: 2, ben: 2, cy: 2 }, imbalance: 1 });
  expect(tallies.denied).not.toHaveProperty("imbalance");
  expect(broken.map(({ says }) => says)).toEqual([
    "ana has 3 nights against a fair share of 2, and the pin says less than 1 from it",
    "cy has 1 nights against a fair share of 2, and the pin says less than 1 from it",
  ]);
  expect(open([], { pins: [{ ...pin, who: ["ben"] }] }).check(entries).broken).toEqual([]);
  expect(open([], { pins: [pin] }).check(entries.slice(1)).broken).toEqual([]);
  expect(() => open([], { pins: [{ ...pin, min: 0 }] })).toThrow(/an imbalance takes only a max/);
});

test("a spread is taken among those who work the same part of full time", () => {
  const pins = [{ id: "same", metric: "nights", of: "spread", max: 0 }];
  const entries = worked("ana 11p 4 5", "ben 11p 7 8", "cy 11p 9");
  expect(open([], { pins }).check(entries).broken).toHaveLength(1);
  expect(open([], { pins, people: people.with(2, { id: "cy", share: 0.5 }) }).check(entries).broken).toEqual([]);
});

test("a prorated quota that falls between two numbers is a fair share, whatever those without one work", () => {
  const plan = open([{ kind: "count", who: ["ana"], min: 9, max: 9, prorate: 14 }], {
    requests: [leave("ana", 11, 17)],
  });
  const { all } = plan.check(worked("ana 9a 4 5 6 7 8", "ben 9a 4", "cy 9a 4")).metrics;
  expect(all).toMatchObject({ fair: { ana: 4.5, ben: 1.25, cy: 1.25 }, imbalance: 0 });
});

test("where all have prorated quotas, the rounded ones divide what the whole ones leave", () => {
  const plan = open([{ kind: "count", min: 9, max: 9, prorate: 14 }], {
    people: people.with(1, { id: "ben", share: 0.5 }),
    requests: [leave("ana", 11, 17)],
  });
  const { all } = plan.check(worked("ana 9a 4 5 6 7 8", "ben 9a 4 5 6 7 8", "cy 9a 4 5 6 7 8 9 10 11 12")).metrics;
  expect(all).toMatchObject({ fair: { ana: 5, ben: 5, cy: 9 }, imbalance: 0 });
});
