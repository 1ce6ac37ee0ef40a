import { existsSync } from "node:fs";
import { join } from "node:path";
import { env } from "@/server/env";
import { readRunning } from "@/server/launch/data-folder";
import { findBrowser } from "@/server/testing/browser";
import { copyTemplateTo } from "@/server/testing/database";
import { Installation } from "@/server/testing/installation";

async function devServer() {
  const data = env().ROUNDTABLE_DATA;
  const running =
    (await readRunning(data)) ?? (existsSync(join(data, "demo")) && (await readRunning(join(data, "demo"))));
  if (!running) throw new Error(`E2E_DEV is set, but \`npm run dev\` is not running on ${data}`);
  return running;
}

/** Starts the one server that the specs share. Each test has its own program on it. */
export default async function globalSetup() {
  process.env.CHROMIUM = await findBrowser();
  if (process.env.E2E_DEV) {
    process.env.E2E_SERVER = JSON.stringify(await devServer());
    return;
  }
  const shared = await Installation.create();
  await copyTemplateTo(shared.data);
  await shared.start();
  process.env.E2E_SERVER = JSON.stringify({ url: shared.url, databaseUrl: await shared.databaseUrl() });
  return async () => {
    await shared.remove();
    const errors = shared.output.split("\n").filter((line) => /"level":"(error|fatal)"/.test(line));
    if (errors.length > 0) console.error(`The shared server logged errors:\n${errors.join("\n")}`);
  };
}
