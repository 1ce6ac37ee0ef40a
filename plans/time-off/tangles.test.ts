import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sumOf } from "../shared/lists";
import { fairPrice, priceFor, suggestDenials, totalPrice } from "./suggest";
import { needlessDenials, overGranted, tanglesOf } from "./tangles";

const conflictsOf = (...sets) => sets.map((set) => ({ requests: [...set], says: "" }));
const statuses =
  (granted = "", denied = "") =>
  (id) =>
    granted.includes(id) ? "granted" : denied.includes(id) ? "denied" : "open";
const rows = (tangles) => tangles.map((tangle) => tangle.requests.join(""));

describe("tangles", () => {
  const conflicts = conflictsOf("abc", "cde", "xy");

  it("keeps conflicts that share no request apart", () => {
    expect(rows(tanglesOf(conflicts, statuses()))).toEqual(["xy", "cabde"]);
  });

  it("drops the conflicts that a denial settles, with the requests that no longer matter", () => {
    expect(rows(tanglesOf(conflicts, statuses("", "a")))).toEqual(["xy", "cde"]);
  });

  it("splits a tangle when the request that tied it is granted", () => {
    expect(rows(tanglesOf(conflicts, statuses("c")))).toEqual(["ab", "de", "xy"]);
  });

  it("hides a conflict that a grant has made redundant", () => {
    expect(rows(tanglesOf(conflictsOf("abc", "abde"), statuses("c")))).toEqual(["ab"]);
  });

  it("tells a conflict that was granted whole from one that is left to decide", () => {
    expect(overGranted(conflicts, statuses("xyc"))).toEqual(conflictsOf("xy"));
    expect(rows(tanglesOf(conflicts, statuses("xy")))).toEqual(["cabde"]);
  });

  it("offers back a denial that a later one made needless", () => {
    expect(needlessDenials(["a"], conflicts)).toEqual([]);
    expect(needlessDenials(["a", "c"], conflicts)).toEqual(["a"]);
  });
});

describe("suggestDenials", () => {
  const suggest = (conflicts, requests, earlier = {}) =>
    suggestDenials(conflicts, statuses(), [], fairPrice(requests, earlier)).sort();
  const request = (id, person, importance = 2) => ({ id, person, importance });

  it("denies two errands to grant a wedding", () => {
    const requests = [request("w", "ana", 3), request("a", "ben", 1), request("b", "cy", 1)];
    expect(suggest(conflictsOf("wa", "wb"), requests)).toEqual(["a", "b"]);
  });

  it("spares whoever was denied earlier in the year", () => {
    const requests = [request("a", "ana"), request("b", "ben")];
    expect(suggest(conflictsOf("ab"), requests, { ana: 1 })).toEqual(["b"]);
    expect(suggest(conflictsOf("ab"), requests, { ben: 1 })).toEqual(["a"]);
  });

  it("does not deny one person in two tangles when another could take a turn", () => {
    const requests = [request("a", "ana"), request("b", "ben"), request("c", "ana")];
    expect(suggest(conflictsOf("ab", "c"), requests)).toEqual(["b", "c"]);
  });

  it("by importance, denies the fewest of each in turn, whoever was denied before", () => {
    const ids = [..."abcdefg"];
    const sets = fc.array(fc.subarray(ids, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 7 });
    const details = fc.array(fc.tuple(fc.nat(2), fc.constantFrom(1, 2, 3)), { minLength: 7, maxLength: 7 });
    fc.assert(
      fc.property(sets, details, (drawn, detail) => {
        const requests = ids.map((id, i) => request(id, `p${detail[i][0]}`, detail[i][1]));
        const price = priceFor({ format: "", requests, byImportance: true }, { p0: 40, p1: 3 });
        const counts = (denials) => sumOf(denials.map((id) => 10 ** detail[ids.indexOf(id)][1]));
        const settling = Array.from({ length: 128 }, (_, mask) => ids.filter((_, bit) => mask & (1 << bit))).filter(
          (denials) => drawn.every((set) => set.some((id) => denials.includes(id))),
        );
        const found = suggestDenials(conflictsOf(...drawn), statuses(), [], price);
        expect(counts(found)).toBe(Math.min(...settling.map(counts)));
      }),
      { seed: 1 },
    );
  });

  it("by importance, still spares whoever was denied earlier when the counts tie", () => {
    const problem = { format: "", requests: [request("a", "ana"), request("b", "ben")], byImportance: true };
    expect(suggestDenials(conflictsOf("ab"), statuses(), [], priceFor(problem, { ana: 1 }))).toEqual(["b"]);
  });

  it("finds the cheapest way to settle a tangle", () => {
    const ids = [..."abcdefg"];
    const sets = fc.array(fc.subarray(ids, { minLength: 1 }), { minLength: 1, maxLength: 6 });
    const details = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(1, 2, 3)), { minLength: 7, maxLength: 7 });
    fc.assert(
      fc.property(sets, details, (drawn, detail) => {
        const conflicts = conflictsOf(...drawn);
        fc.pre(tanglesOf(conflicts, statuses()).length === 1);
        const requests = ids.map((id, i) => request(id, id, detail[i][1]));
        const earlier = Object.fromEntries(ids.map((id, i) => [id, detail[i][0]]));
        const price = fairPrice(requests, earlier);
        const settles = (denials) => drawn.every((set) => set.some((id) => denials.includes(id)));
        const every = Array.from({ length: 128 }, (_, mask) => ids.filter((_, bit) => mask & (1 << bit)));
        const found = suggest(conflicts, requests, earlier);
        expect(settles(found)).toBe(true);
        expect(totalPrice(found, price)).toBe(Math.min(...every.filter(settles).map((set) => totalPrice(set, price))));
      }),
      { seed: 1 },
    );
  });
});
