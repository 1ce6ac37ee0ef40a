import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["**/*.test.ts"],
    exclude: ["node_modules", ".next", "dist", ".roundtable"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave a core idle, which on two is half.
    maxWorkers: "100%",
    env: { LOG_LEVEL: process.env.LOG_LEVEL ?? "silent" },
  },
});
