// `npm start` and `npm run demo`: the roundtable command, on a checkout that may have nothing installed.
import { ensureInstalled, stopWithNpm } from "./checkout.js";

ensureInstalled();
stopWithNpm();
await import("../bin/roundtable.js");
