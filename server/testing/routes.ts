import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packageRoot } from "../launch/paths";

/** Every page, as "PAGE /path", and every route handler, as "METHOD /path". */
export function routes() {
  const app = join(packageRoot(), "app");
  return readdirSync(app, { recursive: true, encoding: "utf8" })
    .flatMap((file) => {
      const { dir, name } = posix.parse(`/${file.replaceAll("\\", "/")}`);
      const path = dir.replace(/\/\([^/]*\)/g, "") || "/";
      if (name === "page" && file.endsWith(".tsx")) return [`PAGE ${path}`];
      if (name === "manifest") return ["GET /manifest.webmanifest"];
      if (name !== "route") return [];
      const exported = /(?<=(?:function|const|as) )(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g;
      return (readFileSync(join(app, file), "utf8").match(exported) ?? ["ANY"]).map((method) => `${method} ${path}`);
    })
    .sort();
}
