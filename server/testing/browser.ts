import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** A browser named in CHROMIUM or found on the PATH, or else the one that comes in a package. */
export async function findBrowser() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const onMac = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  const found = process.env.CHROMIUM || [...candidates, onMac].find((path) => existsSync(path));
  return found ?? (await import("@sparticuz/chromium")).default.executablePath();
}
