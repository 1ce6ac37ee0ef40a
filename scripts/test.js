// `npm test` runs everything, `npm test -- FILE` some unit and database tests, `npm run e2e -- FILE` a browser spec.
import { ensureBundle } from "./bundle.js";
import { ensureInstalled, runTool } from "./checkout.js";

const args = process.argv.slice(2);
const browserOnly = args[0] === "--browser";

ensureInstalled();
await ensureBundle();
if (!browserOnly) runTool("vitest/vitest.mjs", ["run", ...args]);
if (browserOnly || args.length === 0) runTool("@playwright/test/cli.js", ["test", ...args.slice(1)]);
