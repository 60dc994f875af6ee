// How much memory a browser's pages are using, their workers included. Linux only.

import { readFileSync } from "node:fs";

/**
 * @param {import("@playwright/test").Browser} browser
 * @returns {Promise<() => Promise<number>>} A gauge of the largest renderer process's resident memory, in MB.
 */
export async function memoryGauge(browser) {
  const session = await browser.newBrowserCDPSession();
  return async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const resident = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0));
    return Math.max(...resident) / 1000;
  };
}
