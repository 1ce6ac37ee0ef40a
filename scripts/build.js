import { ensureBundle } from "./bundle.js";
import { ensureInstalled } from "./checkout.js";
import { ensureWebBuild } from "./web-build.js";

ensureInstalled();
await ensureBundle();
ensureWebBuild();
