import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readJson, root } from "./checkout.js";

const entryPoints = {
  cli: "cli/main.ts",
  serve: "server/launch/serve.ts",
  web: "server/http/main.ts",
  worker: "server/jobs/main.ts",
  thread: "server/runs/thread.ts",
};

/** These load as hundreds of small files, which costs each start more than the work of a small solve. */
const inlined = /^(zod|drizzle-orm|temporal-polyfill)(\/|$)/;
const alsoWatched = ["package.json", "package-lock.json", "scripts/bundle.js", "db/migrations/meta/_journal.json"];
const manifestPath = "dist/inputs.json";
const chunks = join(root, "dist/chunks");
const day = 24 * 60 * 60 * 1000;

/** @typedef {{ files: string[], stamp: string }} Manifest */

/** @type {(files: string[]) => string} */
function stampOf(files) {
  return files.map((file) => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? "gone").join();
}

/** @type {() => Manifest | null} */
const readManifest = () => /** @type {Manifest | null} */ (readJson(manifestPath));

/**
 * A reader sees the old file or the new one, never half of it.
 * @type {(path: string, contents: string | Uint8Array) => void}
 */
function replaceFile(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

/** @type {import("esbuild").Plugin} */
const packagesStayOutside = {
  name: "packages-stay-outside",
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || path.startsWith("@/") || inlined.test(path) ? undefined : { path, external: true },
    );
  },
};

/** @type {() => Promise<void>} */
async function bundle() {
  const { build } = await import("esbuild");
  const started = Date.now();
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    write: false,
    metafile: true,
    logLevel: "error",
    plugins: [packagesStayOutside],
  });
  // Chunks are named by their contents and go first, so an entry never points at one that is missing.
  const isChunk = (/** @type {{ path: string }} */ file) => Number(file.path.startsWith(chunks));
  for (const file of outputFiles.toSorted((a, b) => isChunk(b) - isChunk(a))) replaceFile(file.path, file.contents);
  const sources = Object.keys(metafile.inputs).filter((file) => !file.includes("node_modules/"));
  const files = [...sources, ...alsoWatched, ...Object.keys(entryPoints).map((name) => `dist/${name}.js`)];
  const editedMeanwhile = sources.some((file) => statSync(join(root, file)).mtimeMs > started);
  replaceFile(join(root, manifestPath), JSON.stringify({ files, stamp: editedMeanwhile ? "" : stampOf(files) }));
  // A process that is still running may yet load an older chunk.
  for (const name of readdirSync(chunks)) {
    const written = statSync(join(chunks, name), { throwIfNoEntry: false })?.mtimeMs ?? started;
    if (written < started - day) rmSync(join(chunks, name), { force: true });
  }
}

/**
 * Bundles the command, the servers and the solver thread into dist/, unless that is up to date.
 * @returns {Promise<void>}
 */
export async function ensureBundle() {
  const manifest = readManifest();
  if (!manifest || manifest.stamp !== stampOf(manifest.files)) await bundle();
}

/**
 * Bundles again after each change to a source, then calls back.
 * @param {() => Promise<void>} onBundled
 * @returns {Promise<never>}
 */
export async function watchBundle(onBundled) {
  const current = () => stampOf(readManifest()?.files ?? []);
  for (let seen = current(); ;) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    if (current() === seen) continue;
    try {
      await ensureBundle();
      seen = readManifest()?.stamp ?? "";
      await onBundled();
    } catch (error) {
      seen = current();
      console.error(error instanceof Error ? error.message : error);
    }
  }
}
