import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { openProblem } from "@/plans";
import { example } from "./testing/examples";
import { jsonSchemas } from "./testing/json-schemas";
import { currentSurface, releasedSurface } from "./testing/surface";

test("no released command, flag, setting, format, procedure, input or route has gone", async () => {
  const current = new Set(await currentSurface());
  expect(releasedSurface().length).toBeGreaterThan(100);
  expect(releasedSurface().filter((line) => !current.has(line))).toEqual([]);
});

describe.each(jsonSchemas())("the JSON Schema of a $kind", ({ kind, file, json }) => {
  const published = JSON.parse(readFileSync(file, "utf8"));
  const names = readdirSync(`examples/${kind}`).filter((name) => /^[^.]+\.json$/.test(name));
  const problems = names.map((name) => example(`${kind}/${name.replace(".json", "")}`));

  test("is current (`npm run schemas` writes it)", () => expect(published).toEqual(json));

  test("passes every example and catches a misspelt field, in a validator that is not ours", () => {
    const ajv = new Ajv({ unknownFormats: "ignore", format: false });
    for (const problem of problems) expect(ajv.validate(published, problem), ajv.errorsText()).toBe(true);
    expect(ajv.validate(published, { ...problems[0], peeple: [] })).toBe(false);
  });

  test("can be named in a file, for the editor to find", () => {
    const problem = { $schema: `./${kind}.schema.json`, ...problems[0] };
    expect(openProblem(problem).ok).toBe(true);
    expect(published.properties).toHaveProperty("$schema");
  });
});
