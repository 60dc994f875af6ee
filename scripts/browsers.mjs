// Finding the browsers that the tests and benchmarks drive.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * @param {string} setting An environment variable that may hold the browser's path.
 * @param {string[]} names
 * @returns {string}
 */
export function findBrowser(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = process.env[setting] || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`None of ${names.join(", ")} is on PATH. Install one, or set ${setting} to its path.`);
  return found;
}

/** @returns {import("@playwright/test").LaunchOptions} */
export function chromiumOptions() {
  return {
    executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  };
}
