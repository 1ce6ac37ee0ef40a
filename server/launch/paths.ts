import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds Roundtable's package.json: a checkout, or the installed package. */
export function packageRoot(): string {
  // The web build fixes import.meta.url at the place where it was built, so the launcher says where it is now.
  if (process.env.ROUNDTABLE_PACKAGE) return process.env.ROUNDTABLE_PACKAGE;
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export function isCheckout(): boolean {
  return existsSync(join(packageRoot(), "cli", "main.ts"));
}

export function bundlePath(entry: "web" | "worker" | "thread"): string {
  return join(packageRoot(), "dist", `${entry}.js`);
}

export function solverThreadPath(): string {
  return bundlePath("thread");
}

export function migrationsFolder(): string {
  return join(packageRoot(), "db", "migrations");
}
