import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const IGNORED = ["node_modules", ".next", "dist", ".roundtable"];
/** These keep no state between tests, so their files can share loaded modules, which saves most of their start-up. */
const PURE = "{plans,engine,solving,files,bench}/**/*.test.ts";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave a core idle, which on two is half.
    maxWorkers: "100%",
    env: { LOG_LEVEL: process.env.LOG_LEVEL ?? "silent" },
    projects: [
      { extends: true, test: { name: "pure", include: [PURE], exclude: IGNORED, isolate: false } },
      { extends: true, test: { name: "system", include: ["**/*.test.ts"], exclude: [...IGNORED, PURE] } },
    ],
  },
});
