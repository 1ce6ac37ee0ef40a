#!/usr/bin/env node
import { existsSync } from "node:fs";

// An installed package ships its bundle. Only a checkout has sources that may be newer.
if (existsSync(new URL("../cli/main.ts", import.meta.url))) {
  const { ensureBundle } = await import("../scripts/bundle.js");
  await ensureBundle();
}
await import("../dist/cli.js");
