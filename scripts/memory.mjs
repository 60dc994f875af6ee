// How much memory a browser's pages are using, their workers included. Linux only.

import { readFileSync } from "node:fs";

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {"VmRSS" | "VmHWM"} field The memory now, or the most that it has been.
 * @returns {Promise<() => Promise<number>>} A gauge of the largest renderer process's resident memory, in MB.
 */
export async function memoryGauge(browser, field = "VmRSS") {
  const session = await browser.newBrowserCDPSession();
  return async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const resident = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0));
    return Math.max(...resident) / 1000;
  };
}
