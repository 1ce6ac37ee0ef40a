import fc from "fast-check";
import { expect, test } from "vitest";
import { openProblem } from ".";
import { ALL_METRIC_KINDS, metricKindOf } from "./month/metrics";
import * as month from "./month/rules";
import { withoutNames } from "./month/setup/references";
import { arbitraryMonth } from "./month/testing/random-month";
import * as rooms from "./rooms/rules";
import { withoutRoomTypes, withoutSurgeons } from "./rooms/setup/names";
import { department } from "./rooms/testing/arbitrary";
import { changeAt, valueAt } from "./shared/blanks";
import * as year from "./year/rules";
import { withoutNames as yearWithout } from "./year/setup/names";
import { randomYear } from "./year/testing/random-year";

const faultsOf = (problem) => openProblem(JSON.parse(JSON.stringify(problem))).faults ?? [];
const holds = (problems, check) =>
  fc.assert(
    fc.property(problems, (problem) => void check(problem)),
    { seed: 4, numRuns: 40, endOnFailure: true },
  );

test("a plan stays valid when something that its rules name is taken out", () => {
  const stayValid = (problems, removals) =>
    holds(problems, (problem) => expect(removals(problem).flatMap(faultsOf)).toEqual([]));
  stayValid(arbitraryMonth({ rules: 9 }), (problem) =>
    [{ people: ["p0"] }, { shifts: ["s0"] }, { days: ["special"] }].map((gone) => withoutNames(problem, gone)),
  );
  stayValid(randomYear({ rules: 8 }), (problem) => [
    yearWithout(problem, "people", ["p0"]),
    yearWithout(problem, "services", ["b"]),
  ]);
  stayValid(department(), (problem) => [withoutSurgeons(problem, ["ana"]), withoutRoomTypes(problem, ["north"])]);
});

const flat = (pieces) =>
  pieces.flatMap((piece) => (piece.blank ? [piece, ...(piece.on === false ? [] : flat(piece.pieces ?? []))] : []));

test.each([
  ["month rules", arbitraryMonth({ rules: 6 }), "rules", month.kindOf],
  ["month metrics", arbitraryMonth(), "metrics", metricKindOf],
  ["year rules", randomYear(), "rules", year.kindOf],
  ["rooms rules", department(), "rules", rooms.kindOf],
])("whatever the blanks of %s offer keeps the item's shape", (_, problems, list, kindOf) => {
  holds(problems, (problem) => {
    for (const item of problem[list]) {
      const kind = kindOf(item);
      const blanks = flat(kind.blanks(item, problem));
      expect(blanks.filter(({ chosen }) => chosen < 0)).toEqual([]);
      const changes = blanks.flatMap(({ set, options = [], at }) => [
        ...[set, ...options.map((option) => option.set)].filter(Boolean),
        ...(at ? [changeAt(item, at, valueAt(item, at))] : []),
      ]);
      for (const change of changes) expect(kind.schema.safeParse({ ...item, ...change }).error).toBeUndefined();
    }
  });
});

test("every kind has a starter", () => {
  const [sample] = fc.sample(arbitraryMonth(), { seed: 1 });
  const withConference = {
    ...sample,
    rules: [{ id: "c", kind: "busy", start: "12:00", end: "13:00", optional: true }],
  };
  const plans = [
    [[...month.ALL_KINDS, ...ALL_METRIC_KINDS], withConference],
    [year.ALL_KINDS, { ...fc.sample(randomYear(), { seed: 1 })[0], blocksPerMonth: 2 }],
    [rooms.ALL_KINDS, fc.sample(department(), { seed: 1 })[0]],
  ];
  for (const [kinds, problem] of plans) {
    for (const kind of kinds) {
      const made = kind.starters(problem).map(({ fields }) => kind.schema.safeParse({ id: "new", ...fields }).success);
      expect(new Set(made)).toEqual(new Set([true]));
    }
  }
});
