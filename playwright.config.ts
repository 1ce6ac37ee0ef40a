import { defineConfig } from "@playwright/test";

/** Against `npm run dev`, each page is compiled when it is first opened. */
const patience = process.env.E2E_DEV ? 4 : 1;

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  globalSetup: "./e2e/support/global-setup.ts",
  workers: process.env.E2E_DEV ? 1 : 2,
  timeout: 180_000 * patience,
  expect: { timeout: 30_000 * patience },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000 * patience,
    locale: "en-US",
    timezoneId: "America/Detroit",
    contextOptions: { reducedMotion: "reduce" },
    screenshot: "only-on-failure",
  },
});
