// `npm run snapshots`, before a release: records what every later release must still have and still open.
// Lines are only ever added to the surface. Before the first release, `-- --anew` starts it again.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturesFolder } from "@/db/backup/testing/fixtures";
import { writeBackup } from "@/db/backup/write";
import { dbOn, openPool } from "@/db/client";
import manifest from "@/package.json";
import { fillDemo } from "@/server/launch/demo";
import { scratchFolder, startDatabase } from "@/server/testing/database";
import { currentSurface, releasedSurface, surfaceFile } from "@/server/testing/surface";
import "./schemas";

const kept = process.argv.includes("--anew") ? [] : releasedSurface();
writeFileSync(surfaceFile, `${[...new Set([...kept, ...(await currentSurface())])].sort().join("\n")}\n`);

const [database, data] = [await startDatabase(), scratchFolder()];
const pool = openPool(database.url);
try {
  Object.assign(process.env, { ROUNDTABLE_DATA: data, SMTP_URL: "" });
  await fillDemo(dbOn(pool));
  await writeBackup(database.url, join(fixturesFolder, `demo-${manifest.version}.backup`));
} finally {
  await pool.end();
  await database.stop();
  rmSync(data, { recursive: true });
}
