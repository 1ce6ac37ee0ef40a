import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { datesBetween } from "@/plans/shared/dates";
import { faultLine } from "@/plans/shared/faults";
import { importInto } from "../testing/import";
import { leftOutLines } from "./left-out";

/**
 * Each folder has a sheet of a kind that programs keep, the problem that it goes into, and what may come of it: a
 * `result`, a refusal with the words in `refuse`, or a note with those in `warn`. All names are invented.
 */
const CASES = "files/testing/cases";

const hasAll = (text, words) => words.every((word) => new RegExp(word.replace(/[()]/g, "\\$&"), "i").test(text));
const inWords = (item) => [item.name, item.date, item.shift, item.block, item.service].filter(Boolean).join(" ");
const lines = (items) =>
  items
    .flatMap((item) =>
      item.from ? datesBetween(item.from, item.to ?? item.from).map((date) => `${item.name} ${date}`) : inWords(item),
    )
    .sort();

function partsOf({ people = [], requests = [], shifts, services }, assignments = []) {
  const nameIn = (list, id) => list?.find((item) => item.id === id)?.name;
  const named = (item) => ({
    ...item,
    name: nameIn(people, item.person),
    shift: nameIn(shifts, item.shift),
    service: nameIn(services, item.service),
  });
  return { people, requests: requests.map(named), assignments: assignments.map(named) };
}

test.each(readdirSync(CASES))("a sheet of the kind %s is read rightly, or not in silence", async (name) => {
  const files = readdirSync(`${CASES}/${name}`);
  const read = (file) => readFileSync(`${CASES}/${name}/${file}`);
  const [into, expected] = ["into.json", "expected.json"].map((file) => JSON.parse(read(file)));
  const file = files.find((each) => each.startsWith("sheet"));
  const { said, result, problem, entries, notes, accounts } = await importInto(into, [read(file)]);
  if (!result)
    return expect(said.replace("sheet1", file)).toSatisfy((text) => expected.refuse && hasAll(text, expected.refuse));
  if (!expected.result)
    return expect([...notes, ...leftOutLines(accounts)].map(faultLine).join()).toSatisfy(
      (text) => expected.warn && hasAll(text, expected.warn),
    );
  const [before, after] = [partsOf(into), partsOf(problem, entries && result.plan.toAssignments(entries))];
  for (const part of Object.keys(after))
    expect(lines(after[part])).toEqual(lines(expected.result[part] ?? before[part]));
});
