import { expect, test } from "vitest";
import { jan, leave, settled, withRule } from "../testing/fixtures";

test("a run goes on from history, which is no breach alone", () => {
  const { says } = withRule({ kind: "run", shifts: ["night"], max: 2 }, { history: settled("priya 11p 1 2 3") });
  expect(says("priya 9a 4", "priya 11p 5 6")).toEqual([]);
  expect(says("priya 11p 4")).toEqual([
    "Priya would work 4 days in a row on a night shift (Jan 1 to 4), and the most is 2",
  ]);
});

test("a minimum spares the runs at their first and last dates", () => {
  const { says } = withRule({ kind: "run", min: 2 });
  expect(says("mei 9a 8 14", "ben 9a 4 6 7 17")).toEqual([]);
  expect(says("mei 9a 9 13")).toHaveLength(2);
});

test("days off are counted within their own dates", () => {
  const { says } = withRule({ kind: "run", who: ["mei"], off: true, max: 3 });
  expect(says("mei 9a 11")).toEqual([]);
  expect(says("mei 9a 12")).toEqual(["Mei would have 4 days in a row off (Jan 8 to 11), and the most is 3"]);
});

test("the whole run is judged, or waived, if any of it touches the days", () => {
  const touching = withRule({ kind: "run", days: ["fri"], max: 2 });
  expect([touching.says("ben 9a 5 6 7").length, touching.says("ben 9a 5 6 7 8").length]).toEqual([0, 1]);
  expect(withRule({ kind: "run", max: 2, except: [{ days: [jan(8)] }] }).says("ben 9a 4 5 6 7 8")).toEqual([]);
});

test("with edges, only a run that reaches the month's end is spared", () => {
  const { says } = withRule({ kind: "run", min: 2, edges: true }, { history: settled("ben 9a 3") });
  expect(says("ben 9a 4 17")).toEqual([]);
  expect(says("ben 9a 17")).toEqual(["Ben would work 1 day in a row (Jan 3), and the least is 2"]);
  expect(says("ben 9a 4", "mei 9a 8 14")).toHaveLength(2);
});

test("as a preference it costs its weight for each date too few or too many", () => {
  expect(withRule({ kind: "run", min: 3, max: 4, weight: 2 }).cost("ben 9a 5", "ben 9a 8 9 10 11 12")).toBe(6);
});

test("leave ends a run of days off, and spares a short one beside it", () => {
  const { says } = withRule(
    { kind: "run", who: ["mei"], off: true, min: 2, max: 2 },
    { requests: [leave("mei", 10, 11)] },
  );
  expect(says("mei 9a 8 14")).toEqual([]);
  expect(says("mei 9a 8")).toEqual(["Mei would have 3 days in a row off (Jan 12 to 14), and the most is 2"]);
});
