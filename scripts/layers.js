import { isBuiltin } from "node:module";
import { posix, relative, sep } from "node:path";
import { root } from "./checkout.js";

/**
 * What each top folder may import besides itself.
 * @type {Record<string, string[]>}
 */
const below = {
  app: ["ui", "server", "db/client", "plans", "files"],
  ui: ["plans", "files", "examples"],
  cli: ["server", "db", "files", "solving", "plans", "engine", "package.json"],
  server: ["db", "files", "solving", "plans", "engine", "examples", "package.json"],
  db: [],
  solving: ["plans", "engine"],
  files: ["plans"],
  plans: ["engine/model"],
  engine: [],
};

/** Types leave nothing behind at run time, so these may take them from further afield. */
const typesFrom = {
  ui: Object.keys(below),
  app: ["db", "solving"],
  db: ["plans", "solving", "engine/model"],
  files: ["engine/model"],
};

/** @type {(path: string, folders?: string[]) => boolean} */
const within = (path, folders = []) => folders.some((folder) => `${path}/`.startsWith(`${folder}/`));

/**
 * Why `file` may not import `source`, or null if it may.
 * @param {string} file From the checkout's top, with forward slashes.
 * @param {string} source As written in the import.
 * @param {"value" | "type" | "dynamic"} how
 * @returns {string | null}
 */
export function importFault(file, source, how) {
  const layer = file.split("/")[0] ?? "";
  if (!(layer in below)) return null;
  if (!/^(\.|@\/)/.test(source)) {
    if (how === "type") return null;
    if (isBuiltin(source) && ["plans", "ui"].includes(layer))
      return `${layer}/ runs in the browser, which has no ${source}`;
    if (source === "highs" && file !== "engine/linear/highs.ts") return "only engine/linear/highs.ts talks to HiGHS";
    return null;
  }
  const target = source.startsWith("@/") ? source.slice(2) : posix.join(posix.dirname(file), source);
  if (target.split("/").includes("testing")) return "only tests may import from a testing/ folder";
  if (layer === "cli" && how === "value" && within(target, ["server"])) {
    return "cli/ loads server/ with import(), and only in the commands that need it";
  }
  if (within(target, [layer, ...(below[layer] ?? [])])) return null;
  if (how === "type" && within(target, typesFrom[/** @type {keyof typeof typesFrom} */ (layer)])) return null;
  return `${layer}/ may not import ${target}. See the layers in docs/architecture.md`;
}

/**
 * Imports point one way, whether they are written with `@/` or as relative paths.
 * @type {import("eslint").Rule.RuleModule}
 */
export const layers = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = relative(root, context.filename).replaceAll(sep, "/");
    /** @type {(node: import("estree").Node & { source?: import("estree").Node | null, importKind?: string, exportKind?: string }) => void} */
    function check(node) {
      if (node.source?.type !== "Literal") return;
      const onlyTypes = node.importKind === "type" || node.exportKind === "type";
      const how = node.type === "ImportExpression" ? "dynamic" : onlyTypes ? "type" : "value";
      const message = importFault(file, String(node.source.value), how);
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
