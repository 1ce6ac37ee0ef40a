import { expect, test } from "vitest";
import { importFault } from "./layers.js";

test.each([
  ["engine/search/moves.ts", "@/plans/grid", "type"],
  ["plans/month/index.ts", "../../engine/search/search", "value"],
  ["plans/month/index.ts", "node:fs", "value"],
  ["ui/grid/cell.tsx", "@/server/routers", "value"],
  ["ui/grid/cell.tsx", "@/db/client", "dynamic"],
  ["files/text.ts", "../solving/solve", "value"],
  ["cli/commands/solve.ts", "@/server/env", "value"],
  ["server/demo/year.ts", "../testing", "value"],
  ["solving/solve.ts", "highs", "value"],
])("%s may not import %s as a %s", (file, source, how) => {
  expect(importFault(file, source, how)).toEqual(expect.any(String));
});

test.each([
  ["plans/month/index.ts", "@/engine/model/types", "value"],
  ["ui/grid/cell.tsx", "@/server/routers", "type"],
  ["cli/commands/service.ts", "@/server/launch/serve", "dynamic"],
  ["server/plans/load.ts", "../core/errors", "value"],
])("%s may import %s as a %s", (file, source, how) => {
  expect(importFault(file, source, how)).toBeNull();
});
