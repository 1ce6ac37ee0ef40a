import { join } from "node:path";
import { z } from "zod";
import { planners } from "@/plans";
import { packageRoot } from "../launch/paths";

/** What schemas/ should hold. Draft 7 is the one that every editor reads. */
export function jsonSchemas() {
  return planners.map(({ kind, format, schema }) => ({
    kind,
    file: join(packageRoot(), "schemas", `${kind}.schema.json`),
    json: { title: format, ...z.toJSONSchema(schema, { io: "input", target: "draft-7", reused: "ref" }) },
  }));
}
