import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import { defineConfig, globalIgnores } from "eslint/config";
import hooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";
import { layers } from "./scripts/layers.js";

const tests = ["**/*.test.ts", "**/testing/**", "e2e/**"];
const nodeGlobals = ["console", "fetch", "process", "setInterval", "setTimeout", "URL"];

export default defineConfig(
  globalIgnores([".next", "dist", ".roundtable", "test-results", "playwright-report", "next-env.d.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", 250],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, "readonly"])) },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: tests,
    plugins: { roundtable: { rules: { layers } } },
    rules: { "roundtable/layers": "error", "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // Column and procedure builders return types that only inference can write out.
    files: ["db/schema/*.ts", "server/core/trpc.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  {
    files: ["{app,ui}/**/*.{ts,tsx}"],
    plugins: { "@next/next": next, "react-hooks": hooks },
    rules: {
      ...next.configs.recommended.rules,
      // Downloads, and pages that must load afresh, are plain links on purpose.
      "@next/next/no-html-link-for-pages": "off",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  {
    files: tests,
    // Playwright reads a fixture's needs from its pattern, even an empty one.
    rules: { "@typescript-eslint/no-explicit-any": "off", "no-empty-pattern": "off" },
  },
);
