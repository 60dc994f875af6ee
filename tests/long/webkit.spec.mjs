// Safari's engine, as WebKitGTK has it. Playwright drives only its own build, so this speaks WebDriver.

import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { serve } from "../../scripts/serve.mjs";
import { FIGURE_ONE, test as base, expect } from "../browser/site.mjs";

base.skip(process.platform !== "linux", "WebKitGTK's driver is for Linux.");

async function freePort() {
  const { url, close } = await serve("dist");
  close();
  return new URL(url).port;
}

const test = base.extend({
  /** Sends a command of the WebDriver protocol to a new session. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use, testInfo) => {
    const port = await freePort();
    const env = { ...process.env, XDG_DATA_HOME: testInfo.outputPath("data"), XDG_CACHE_HOME: testInfo.outputPath("cache") };
    const driver = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], { env, detached: true, stdio: "ignore" });
    const send = async (path, body) => {
      const response = await fetch(`http://127.0.0.1:${port}/${path}`, body && { method: "POST", body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    };
    try {
      await expect(() => send("status")).toPass({ timeout: 60_000 });
      const { sessionId } = await send("session", { capabilities: {} });
      await use((command, body) => send(`session/${sessionId}/${command}`, body));
    } finally {
      // Its whole group: the display, the driver and the browser.
      process.kill(-driver.pid);
    }
  },
});

test("the main flows work in WebKit", async ({ webkit, site }, testInfo) => {
  const evaluate = (action, ...args) => webkit("execute/sync", { script: `return (${action})(...arguments)`, args });
  const text = (selector) => evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector);
  const shows = (selector, words) => expect.poll(() => text(selector), { timeout: 120_000 }).toMatch(words);
  const go = (fragment) => evaluate((hash) => (location.hash = hash), fragment);
  const click = async (selector) => {
    const element = await webkit("element", { using: "css selector", value: selector });
    await webkit(`element/${Object.values(element)[0]}/click`, {});
  };
  const screenshot = async (name) => writeFileSync(testInfo.outputPath(name), await webkit("screenshot"), "base64");

  await webkit("window/rect", { width: 1280, height: 800 });
  await webkit("url", { url: `${site}#/order/12` });
  await evaluate(() => {
    window.errors = [];
    addEventListener("error", (event) => window.errors.push(event.message));
    addEventListener("unhandledrejection", (event) => window.errors.push(String(event.reason)));
  });
  await shows(".headline h2", /^657 quilts$/);
  await shows("#quilt-2", /\d/);
  await click("#quilt-2");
  await shows(".codes code", /^12 16 16 /);
  await screenshot("browse.png");

  await go("#/order/10?method=graph");
  await shows(".headline h2", /^56 quilts$/);

  await go("#/search?step=99999");
  await shows(".commentary", /Every choice has been tried/);
  await screenshot("search.png");

  await go(`#/quilt/${FIGURE_ONE}?tab=export&format=png`);
  await expect.poll(() => evaluate(() => document.querySelector(".sheet img")?.naturalWidth), { timeout: 120_000 }).toBe(1063);
  expect(await evaluate(() => window.errors)).toEqual([]);
});
