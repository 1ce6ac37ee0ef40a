import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readJson } from "./json";
import { jsonFaults } from "./json-syntax";
import { MAX_FILE_BYTES } from "./limits";

const faultOf = (text) => {
  const [{ place, says }] = readJson(Buffer.from(text)).faults;
  return `${place}: ${says}`;
};

describe("readJson", () => {
  test.each(["utf-8", "utf-16le", "utf-16be", "windows-1252"])("reads %s, with a mark or without", (encoding) => {
    const value = { name: "Chloé O’Dell – €" };
    for (const addBOM of [true, false])
      expect(readJson(iconv.encode(JSON.stringify(value), encoding, { addBOM }))).toEqual({ ok: true, value });
  });

  test.each([
    ['{\r\n "a": 1,\r\n}', /line 2, column 8: .*remove this comma/],
    ['{"a": 1\n "b": 2}', /line 2, column 2: .*expected a comma/],
    ['{"a": 1, "\\u0061": 2}', /line 1, column 10: .*given twice/],
    ["{“a”: 1}", /straight double quotes/],
    ['{"a": 1} // note', /comments/],
    ['{"a":\u00a01}', /U\+00A0/],
    ['{"a": [1', /ends too soon/],
    ['{"a": 07:00}', /found 07/],
    ["[".repeat(100_000), /nested/],
    [" ", /is empty/],
  ])("explains fault %#", (text, says) => expect(faultOf(text)).toMatch(says));

  test("refuses a file over the limit", () => expect(faultOf(" ".repeat(MAX_FILE_BYTES + 1))).toMatch(/20 MB/));

  test("agrees with JSON.parse on damaged documents", () => {
    const damage = fc.constantFrom("", ...'{}[]",:\\ 0e-.\n');
    fc.assert(
      fc.property(fc.json(), fc.nat(), damage, (json, where, character) => {
        const at = where % json.length;
        const text = json.slice(0, at) + character + json.slice(at + 1);
        const valid = jsonFaults(text).every(({ says }) => says.includes("duplicate"));
        if (valid) expect(() => JSON.parse(text)).not.toThrow();
        else expect(() => JSON.parse(text)).toThrow();
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
