// `npm run test:install`: installs Roundtable outside the checkout, from an archive and from a git URL, and uses it.
// The git URL is this repository's HEAD, so it sees only what is committed.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runAs } from "@/db/embedded/binaries";
import manifest from "@/package.json";
import { packageRoot } from "@/server/launch/paths";
import { apiClient } from "@/server/testing/http";
import { Installation, until } from "@/server/testing/installation";

function npm(cwd: string, ...args: string[]) {
  console.log(`npm ${args.join(" ")}`);
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd,
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/** As a browser would. Returns the Cookie header. */
async function signIn(url: string, email: string, password: string) {
  const cookiesOf = (response: Response) =>
    response.headers
      .getSetCookie()
      .map((cookie) => cookie.split(";")[0])
      .join("; ");
  const csrf = await fetch(`${url}/api/auth/csrf`);
  const body = new URLSearchParams({ ...(await csrf.json()), email, password, json: "true" });
  return cookiesOf(
    await fetch(`${url}/api/auth/callback/password`, { method: "POST", body, headers: { cookie: cookiesOf(csrf) } }),
  );
}

async function tryOut(roundtable: Installation, installed: string) {
  assert.deepEqual(await roundtable.run("--version"), { status: 0, output: `${manifest.version}\n` });
  assert.match((await roundtable.run("--help")).output, /Usage: roundtable[^]*solve[^]*serve/);
  const solved = await roundtable.run(
    "solve",
    join(installed, "examples/month/emergency-january.json"),
    "--first",
    "--json",
  );
  assert.match(solved.output, /"status":"solved"/);
  assert.ok(fs.existsSync(join(installed, "schemas/month.schema.json")));

  const { url, setupLink } = await roundtable.start();
  const page = await (await fetch(setupLink)).text();
  assert.match(page, /Create your program/);
  const assets = page.match(/\/_next\/static\/[^"\\]+\.(js|css)/g) ?? ["/no-assets"];
  for (const asset of new Set(assets)) assert.equal((await fetch(url + asset)).status, 200, asset);

  let cookie = "";
  const api = apiClient(url, () => ({ cookie }));
  const account = { name: "Dana", email: "dana@example.org", password: "correct horse battery" };
  const program = { name: "Installed", timeZone: "UTC" };
  const { programId } = await api.account.setUp.mutate({ token: setupLink.split("/").at(-1)!, program, ...account });
  cookie = await signIn(url, account.email, account.password);
  const { planId } = await api.plans.fromExample.mutate({ programId, kind: "month" });
  await api.runs.start.mutate({ planId, ask: { kind: "solve", first: true } });
  await until(async () => (await api.drafts.list.query({ planId })).length, "a draft");
  console.log("It solves on the command line, and serves a program from first start to a draft.\n");
}

async function check(installed: string, bin: string, user?: typeof runAs) {
  const data = join(scratch, user ? "user-data" : "private/data");
  fs.mkdirSync(data, { recursive: true });
  if (user) fs.chownSync(data, user.uid, user.gid);
  const roundtable = await Installation.create({ ROUNDTABLE_DATA: data }, { bin, ...user });
  await tryOut(roundtable, installed).finally(() => roundtable.remove());
}

const scratch = fs.mkdtempSync(join(tmpdir(), "roundtable-install-"));
try {
  fs.chmodSync(scratch, 0o755);
  const only = process.argv[2];
  if (only !== "git") {
    // Into a folder that no other user can enter, as root's home is.
    const prefix = join(scratch, "private");
    fs.mkdirSync(prefix, { mode: 0o700 });
    npm(packageRoot(), "pack", "--pack-destination", scratch);
    npm(scratch, "install", "--global", "--prefix", prefix, join(scratch, `${manifest.name}-${manifest.version}.tgz`));
    await check(join(prefix, "lib/node_modules", manifest.name), join(prefix, "bin/roundtable"));
  }
  if (only !== "archive") {
    const folder = join(scratch, "project");
    fs.mkdirSync(folder);
    npm(folder, "install", "--prefix", folder, `git+${pathToFileURL(packageRoot()).href}`);
    // Root runs this one as an ordinary user, to whom the package is read-only.
    await check(join(folder, "node_modules", manifest.name), join(folder, "node_modules/.bin/roundtable"), runAs);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
