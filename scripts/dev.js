import { parseArgs } from "node:util";
import { ensureBundle, watchBundle } from "./bundle.js";
import { ensureInstalled, stopWithNpm } from "./checkout.js";

const { values } = parseArgs({ options: { demo: { type: "boolean" }, fresh: { type: "boolean" } } });

ensureInstalled();
stopWithNpm();
await ensureBundle();
const { serve } = await import("../dist/serve.js");
const running = await serve({ web: true, worker: true, dev: true, ...values });
await watchBundle(running.refresh);
