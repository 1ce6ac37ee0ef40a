import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "roundtable-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const JANUARY = "examples/month/emergency-january.json";
const KNOWN = "examples/month/emergency-january.result.json";
const read = (file: string) => JSON.parse(readFileSync(file, "utf8"));
const run = (...args: string[]) => spawnSync(process.execPath, ["bin/roundtable.js", ...args], { encoding: "utf8" });

function saved(name: string, json: unknown) {
  writeFileSync(join(folder, name), JSON.stringify(json));
  return join(folder, name);
}

test("what solve prints, check passes, with the same tallies", () => {
  const solved = run("solve", JANUARY, "--first", "--seconds", "60", "--json");
  const result = JSON.parse(solved.stdout);
  const checked = run("check", JANUARY, saved("result.json", result), "--json");
  expect([solved.status, result.status, checked.status]).toEqual([0, "solved", 0]);
  expect(JSON.parse(checked.stdout)).toEqual({ broken: [], metrics: result.metrics, denied: result.denied, cost: 0 });
});

test("check names what is broken, and exits with 1", () => {
  const { status, stdout } = run(
    "check",
    JANUARY,
    saved("short.json", { assignments: read(KNOWN).assignments.slice(1) }),
  );
  expect([status, stdout]).toEqual([1, expect.stringContaining("(cover)")]);
});

test("an impossible month exits with 1 and its conflict", () => {
  const { status, stdout } = run("solve", "examples/month/impossible-retreat.json", "--seconds", "60", "--json");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { status: "impossible", conflict: expect.arrayContaining([{ id: "retreat", says: "Pediatrics retreat" }]) },
  ]);
});

test("running out of time exits with 3", () => {
  const { status, stdout } = run("solve", JANUARY, "--seconds", "0.0001", "--json");
  expect([status, stdout]).toEqual([3, '{"status":"unknown"}\n']);
});

test.each([
  ["a missing file", () => ["solve", "nowhere.json"], "does not exist"],
  ["a bad flag", () => ["solve", JANUARY, "--seconds", "soon"], "must be a number above 0"],
  ["a misspelt field", () => ["best", saved("typo.json", { ...read(JANUARY), pinz: [] })], 'did you mean "pins"?'],
  [
    "an unknown name in a result",
    () => ["check", JANUARY, saved("who.json", { assignments: [{ person: "r99", date: "2027-01-04", shift: "7a" }] })],
    "assignments[0].person",
  ],
])("%s exits with 2 and says why", (_, args, says) => {
  const { status, stdout, stderr } = run(...args(), "--json");
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(says)]);
});

test("import replaces, merges when told to, and says what it left out", () => {
  const [{ assignments }, january] = [read(KNOWN), read(JANUARY)];
  const [people, shifts] = [join(folder, "people.csv"), join(folder, "shifts.csv")];
  writeFileSync(people, "Name,Level,Pager\nAl Ames,2,4410");
  writeFileSync(shifts, "Date,7a\n2027-01-04,Al Ames");
  const into = ["import", people, shifts, "--into", saved("into.json", { ...january, assignments })];
  const [replaced, merged] = [run(...into), run(...into, "--merge")];
  expect(replaced.stderr).toContain('the column "Pager" is not read');
  expect(JSON.parse(replaced.stdout).assignments).toHaveLength(1);
  expect(JSON.parse(merged.stdout).assignments).toHaveLength(assignments.length + 1);
  expect(JSON.parse(merged.stdout).requests).toEqual(january.requests);
});
