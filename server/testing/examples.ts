import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../launch/paths";

/** A parsed file of examples/, such as "month/emergency-january". */
export function example(name: string) {
  return JSON.parse(readFileSync(join(packageRoot(), "examples", `${name}.json`), "utf8"));
}
