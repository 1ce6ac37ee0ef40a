// What every script needs before anything is installed: only Node's own modules may be imported here.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the checkout, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
export function mustRun(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a script of an installed package.
 * @param {string} script Its path under node_modules.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {void}
 */
export function runTool(script, args, env = {}) {
  mustRun(process.execPath, [join(root, "node_modules", script), ...args], { env: { ...process.env, ...env } });
}

/**
 * @param {string} path From the checkout's top.
 * @returns {unknown} Null when there is no such file.
 */
export function readJson(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), "utf8")) : null;
}

/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean }> }} Lock */

/**
 * Installs when a package of the lock file is missing or has another version.
 * @returns {void}
 */
export function ensureInstalled() {
  const wanted = /** @type {Lock} */ (readJson("package-lock.json"));
  const installed = /** @type {Lock | null} */ (readJson("node_modules/.package-lock.json"));
  const complete = Object.entries(wanted.packages).every(
    ([path, { version, optional }]) => path === "" || optional || installed?.packages[path]?.version === version,
  );
  if (complete) return;
  console.error("Installing packages...");
  // The build needs the development packages, which NODE_ENV=production would leave out.
  mustRun("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], { shell: process.platform === "win32" });
}

/**
 * A killed npm cannot pass the signal on, and would leave the server holding its port and data folder.
 * @returns {void}
 */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, "SIGTERM"), 250).unref();
}
