import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { clusterUrl, ensureCluster, startCluster } from "@/db/embedded/cluster";
import { freePort } from "@/db/embedded/ports";
import { migrate } from "@/db/migrate";
import { migrationsFolder, packageRoot } from "../launch/paths";

const password = "only-for-tests";
const quick = { fsync: "off", synchronous_commit: "off", autovacuum: "off", shared_buffers: "32MB" };

export function scratchFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), "roundtable-test-"));
  fs.chmodSync(folder, 0o711);
  return folder;
}

async function run(folder: string) {
  const cluster = { folder, password, port: await freePort() };
  const child = await startCluster(cluster, quick);
  const quit = () => child.kill("SIGQUIT");
  process.once("exit", quit);
  // A test file that fails while loading runs no hooks, and its process is then ended with SIGTERM.
  const onTerm = () => process.exit(1);
  process.once("SIGTERM", onTerm);
  async function stop(signal: NodeJS.Signals) {
    process.off("exit", quit).off("SIGTERM", onTerm);
    if (child.kill(signal)) await once(child, "exit");
  }
  return { url: clusterUrl(cluster), stop };
}

/** A migrated cluster, made once for each set of migrations. Copying it is ten times quicker than making one. */
async function template() {
  const hash = createHash("sha256");
  for (const file of [join(migrationsFolder(), "meta/_journal.json"), join(packageRoot(), "package-lock.json")]) {
    hash.update(fs.readFileSync(file));
  }
  const kept = join(tmpdir(), `roundtable-template-${process.getuid?.()}-${hash.digest("hex").slice(0, 12)}`);
  if (!fs.existsSync(kept)) {
    const draft = scratchFolder();
    await ensureCluster(join(draft, "postgres"), password);
    const { url, stop } = await run(join(draft, "postgres"));
    await migrate(url, migrationsFolder()).finally(() => stop("SIGINT"));
    try {
      fs.renameSync(draft, kept);
    } catch {
      // Another test file made it first.
      fs.rmSync(draft, { recursive: true });
    }
  }
  return join(kept, "postgres");
}

/** Fills a data folder with an empty, migrated database, so that a start on it skips the slow first steps. */
export async function copyTemplateTo(data: string) {
  await fs.promises.cp(await template(), join(data, "postgres"), { recursive: true });
  fs.mkdirSync(join(data, "secrets"), { recursive: true });
  fs.writeFileSync(join(data, "secrets", "database"), password);
}

/** A PostgreSQL of one's own, migrated and empty. */
export async function startDatabase() {
  const data = scratchFolder();
  await copyTemplateTo(data);
  const { url, stop } = await run(join(data, "postgres"));
  return { url, stop: () => stop("SIGQUIT").then(() => fs.rmSync(data, { recursive: true, force: true })) };
}
