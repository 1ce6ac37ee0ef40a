// `npm test` runs everything, `npm test -- FILE` some unit and database tests, `npm run e2e -- FILE` a browser spec.
import { ensureBundle } from "./bundle.js";
import { ensureInstalled, runTool } from "./checkout.js";

const [first, ...rest] = process.argv.slice(2);

ensureInstalled();
await ensureBundle();
if (first === "--install") runTool("tsx/dist/cli.mjs", ["scripts/testing/install.ts", ...rest]);
else if (first === "--browser") runTool("@playwright/test/cli.js", ["test", ...rest]);
else if (first) runTool("vitest/vitest.mjs", ["run", first, ...rest]);
else {
  runTool("vitest/vitest.mjs", ["run"]);
  runTool("@playwright/test/cli.js", ["test"]);
}
