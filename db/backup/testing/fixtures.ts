import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The demo program as each release backed it up. Its names are invented. Never delete a released one. */
export const fixturesFolder = import.meta.dirname;

/** Oldest first. */
export function demoBackups() {
  return readdirSync(fixturesFolder)
    .filter((name) => name.endsWith(".backup"))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => join(fixturesFolder, name));
}
