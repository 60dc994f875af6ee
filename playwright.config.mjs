import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browsers.mjs";

export default defineConfig({
  // The page itself uses every core.
  workers: 1,
  reporter: "list",
  forbidOnly: true,
  // Generous, as these wait for results and do not time them.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, serviceWorkers: "block", launchOptions: chromiumOptions() },
  projects: [
    { name: "quick", testDir: "tests", testMatch: /tests[/\\](browser|scripts)[/\\][^/\\]+\.spec\.mjs$/ },
    { name: "long", testDir: "tests/long" },
  ],
});
