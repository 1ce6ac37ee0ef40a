// `npm run schemas`: writes the JSON Schemas of the file formats.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { jsonSchemas } from "@/server/testing/json-schemas";

for (const { file, json } of jsonSchemas()) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(json, null, 2)}\n`);
}
