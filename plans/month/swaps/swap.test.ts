import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hardRules } from "../../hard-rules";
import { entries, smallMonth, smallProblem } from "../../published/testing/small-month";
import { judgeOf } from "./judge";
import { coverWeigher, fairestFirst } from "./sick-call";
import { applySwap, isAllowed, judgeSwap, REFUSED, refusalFor, trades } from "./swap";

const shift = (text) => (({ period, choice }) => ({ period, choice }))(entries(`- ${text}`)[0]);
const withRules = (...rules) => smallMonth({ rules: [...smallProblem().rules, ...rules] });

describe("swaps", () => {
  test("a give-away that shortens the taker's rest is refused, and a trade of that very shift is not", () => {
    const judge = judgeOf(smallMonth(), entries("ana 9 11p", "ben 10 9a", "ben 15 9a"));
    const swap = { from: "ana", to: "ben", give: shift("9 11p") };
    expect(judgeSwap(judge, swap).rules).toMatchObject([{ id: "rest" }]);
    expect([...trades(judge, swap, () => true)]).toEqual([shift("10 9a")]);
    expect([...trades(judge, swap, ({ period }) => period > "2027-03-10")]).toEqual([]);
  });

  test("a breach that was published already stands in no other swap's way", () => {
    const judge = judgeOf(smallMonth(), entries("cai 9 11p", "cai 10 9a", "ana 15 7a"));
    expect(judgeSwap(judge, { from: "ana", to: "cai", give: shift("15 7a") })).toEqual({ rules: [], pins: [] });
  });

  test("a broken pin is reported and does not refuse", () => {
    const plan = smallMonth({ pins: [{ id: "few", metric: "nights", of: "each", max: 1 }] });
    const judge = judgeOf(plan, entries("ana 9 11p", "ben 15 11p"));
    const verdict = judgeSwap(judge, { from: "ana", to: "ben", give: shift("9 11p") });
    expect(verdict).toMatchObject({ rules: [], pins: [{ id: "few" }] });
  });

  test("a rule added since publishing counts", () => {
    const later = withRules({ id: "new", kind: "forbid", who: ["ben"], shifts: ["night"] });
    const judge = judgeOf(smallMonth(), entries("ana 9 11p"), [hardRules(later)]);
    expect(judgeSwap(judge, { from: "ana", to: "ben", give: shift("9 11p") }).rules).toMatchObject([{ id: "new" }]);
  });

  test("a shift that has moved on cannot be swapped", () => {
    expect(applySwap(entries("cai 9 7a"), { from: "ana", to: "ben", give: shift("9 7a") })).toBeNull();
    const both = entries("ana 9 7a", "ben 9 7a");
    expect(applySwap(both, { from: "ana", to: "ben", give: shift("9 7a") })).toBeNull();
  });

  test("from a valid schedule, a swap is allowed exactly when the result is valid", () => {
    const plan = withRules(
      { id: "run", kind: "run", max: 2, except: [{ who: ["cai"] }] },
      { id: "few", kind: "count", who: ["!ben"], shifts: ["night"], max: 1 },
      { id: "apart", kind: "cover", who: ["ana", "ben"], shifts: ["morning"], together: true, max: 1 },
    );
    const person = fc.constantFrom("ana", "ben", "cai");
    const line = fc.tuple(person, fc.integer({ min: 9, max: 13 }), fc.constantFrom("7a", "9a", "11p"));
    const outcomes = new Set();
    const property = fc.property(fc.array(line, { minLength: 2, maxLength: 7 }), (lines) => {
      const given = entries(...lines.map((parts) => parts.join(" ")));
      const swap = { from: given[0].person, to: given[1].person, give: given[0], take: given[1] };
      const after = applySwap(given, swap);
      fc.pre(after !== null && !plan.check(given).broken.length);
      const allowed = isAllowed(judgeOf(plan, given), swap);
      expect(allowed).toBe(!plan.check(after).broken.length);
      outcomes.add(allowed);
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
    expect(outcomes.size).toBe(2);
  });
});

describe("a refusal", () => {
  const refusal = (plan, given, reader) =>
    refusalFor(plan, judgeSwap(judgeOf(plan, given), { from: "ana", to: "ben", give: shift("9 11p") }), reader);
  const people = smallProblem().people.map((one) => (one.id === "ben" ? { ...one, tags: ["pregnant"] } : one));

  test.each([
    ["a personal rule", withRules({ id: "x", kind: "forbid", name: "Pregnancy", who: ["ben"], shifts: ["night"] })],
    ["a rule for a tag", smallMonth({ people, rules: [{ id: "x", kind: "forbid", who: ["pregnant"] }] })],
    ["leave", smallMonth({ requests: [{ id: "q", person: "ben", from: "2027-03-09", status: "granted" }] })],
  ])("for a colleague's sake reads the same for %s as for plain rest", (_, plan) => {
    expect(refusal(plan, entries("ana 9 11p"), "ana")).toBe(REFUSED);
    expect(refusal(smallMonth(), entries("ana 9 11p", "ben 10 9a"), "ana")).toBe(REFUSED);
  });

  test("tells the reader of a general rule that they would break themselves", () => {
    expect(refusal(smallMonth(), entries("ana 9 11p", "ben 10 9a"), "ben")).toMatch(/Ben Adler.*hour/);
  });
});

describe("a sick call", () => {
  const covers = (plan, given) => {
    const weigh = coverWeigher(judgeOf(plan, given), "ana", shift("9 11p"));
    return fairestFirst(["ben", "cai", "dee"].flatMap((person) => weigh(person) ?? []));
  };

  test("lists who can cover, the least loaded first", () => {
    const given = entries("ana 9 11p", "ben 10 9a", "cai 15 11p", "cai 16 11p", "dee 15 7a", "dee 16 7a");
    expect(covers(smallMonth(), given).map(({ person }) => person)).toEqual(["dee", "cai"]);
  });

  test("is not blocked by what the sick person owes", () => {
    const plan = withRules({ id: "owed", kind: "assign", who: ["ana"], days: ["2027-03-09"] });
    expect(covers(plan, entries("ana 9 11p"))).toHaveLength(3);
  });

  test("holds the sick person's own wish to work against nobody", () => {
    const plan = smallMonth({ requests: [{ id: "q", person: "ana", from: "2027-03-09", work: true }] });
    expect(covers(plan, entries("ana 9 11p")).map(({ cautions }) => cautions)).toEqual([[], [], []]);
  });

  test("puts someone who asked for the night off after their equals", () => {
    const plan = smallMonth({ requests: [{ id: "q", person: "ben", from: "2027-03-09" }] });
    expect(covers(plan, entries("ana 9 11p")).at(-1)).toMatchObject({ person: "ben", cautions: [expect.any(String)] });
  });
});
