import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { readJson, root, runTool } from "./checkout.js";

const folders = ["app", "db", "engine", "examples", "files", "plans", "public", "server", "solving", "ui"];
const settings = ["next.config.js", "package-lock.json", "postcss.config.js"];
const stampPath = ".next/sources.json";

/** @type {() => string} */
function hashOfSources() {
  const sources = folders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)))
    .filter((path) => !/\.test\.ts$|[\\/]testing[\\/]/.test(path));
  const hash = createHash("sha256");
  for (const path of [...sources.sort(), ...settings]) hash.update(path).update(readFileSync(join(root, path)));
  return hash.digest("hex");
}

/**
 * Builds the web app into .next/, unless that was built from these very sources.
 * @returns {void}
 */
export function ensureWebBuild() {
  const hash = hashOfSources();
  if (readJson(stampPath) === hash) return;
  console.error("Building the web app. This takes a minute or two, once.");
  // A Turbopack build depends on symlinks that `npm pack` drops.
  runTool("next/dist/bin/next", ["build", "--webpack"], { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" });
  writeFileSync(join(root, stampPath), JSON.stringify(hash));
}
