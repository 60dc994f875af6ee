// Times the release site in Chromium, and weighs it.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { memoryGauge } from "../scripts/memory.mjs";
import { serve } from "../scripts/serve.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** Single runs of a second or so vary by a third on a shared machine. */
const RUNS = 5;

/** @type {Map<string, { unit: string, values: number[] }>} */
const results = new Map();

/**
 * @param {string} title
 * @param {number} value
 * @param {string} unit
 */
function record(title, value, unit) {
  results.set(title, { unit, values: [...(results.get(title)?.values ?? []), value] });
}

/** Prints the median of each figure, and its range. */
function report() {
  for (const [title, { unit, values }] of results) {
    const sorted = values.sort((a, b) => a - b).map((value) => value.toFixed(unit === "s" ? 2 : 0));
    const range = sorted.length > 1 ? `(${sorted[0]} to ${sorted.at(-1)})` : "";
    console.log(`${title.padEnd(52)} ${sorted[sorted.length >> 1].padStart(8)} ${unit.padEnd(2)} ${range}`);
  }
}

function weigh() {
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" }).map((file) => join("dist", file));
  const sizes = files.filter((file) => statSync(file).isFile()).map((file) => ({ file, size: gzipSync(readFileSync(file), { level: 9 }).length }));
  const total = (/** @type {RegExp} */ pattern) => sizes.filter(({ file }) => pattern.test(file)).reduce((sum, { size }) => sum + size, 0) / 1000;
  record("the page and its workers, gzipped", total(/\.(html|js|wasm)$/), "kB");
  record("all of dist/, fonts included, gzipped", total(/./), "kB");
}

/**
 * Runs in the page, before its own code. Polling from outside would compete for the cores.
 * `milestones` resolves to the seconds from opening the link until the first quilts, and the full list.
 */
function watch() {
  const tasks = { before: 0, after: 0 };
  let first = Infinity;
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) {
      const when = startTime < 1000 * first ? "before" : "after";
      tasks[when] = Math.max(tasks[when], duration);
    }
  }).observe({ type: "longtask" });
  const milestones = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(".thumbnail")) return;
      first = Math.min(first, performance.now() / 1000);
      if (!document.querySelector(".gallery-tools fieldset:enabled")) return;
      observer.disconnect();
      resolve([first, performance.now() / 1000]);
    });
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["disabled"] });
  });
  Object.assign(globalThis, { milestones, tasks });
}

/**
 * @param {Page} page
 * @param {string} fragment
 * @returns {Promise<number>} The milliseconds from a change of link until the gallery has changed.
 */
function timeFilter(page, fragment) {
  return page.evaluate(async (hash) => {
    const shown = () => `${document.querySelector(".gallery-length")?.getAttribute("style")}${document.querySelector(".thumbnail svg")?.innerHTML}`;
    const [before, start] = [shown(), performance.now()];
    location.hash = hash;
    while (shown() === before) await new Promise((resolve) => setTimeout(resolve, 2));
    return performance.now() - start;
  }, fragment);
}

const FILTERS = ["side=30-40", "symmetry=diagonal", "cross-count=0", "kind=simple", "optimal=1", "sizes=1,2,3", "sort=most-crosses"];

/**
 * @param {string} url
 * @param {number} order
 */
async function browse(url, order) {
  // A new browser each time, so that nothing is cached or compiled already.
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(watch);
  const gauge = await memoryGauge(browser);
  // The browser's own start-up is not the page's.
  await page.waitForTimeout(2000);
  await page.goto(`${url}#/order/${order}`, { waitUntil: "commit" });
  let peak = 0;
  const sampler = setInterval(async () => (peak = Math.max(peak, await gauge())), 500);
  /** @type {[number, number]} */
  const [first, all] = await page.evaluate("milestones");
  record(`browser, order ${order}: the full list`, all, "s");
  if (order === 18) {
    record("browser, order 18: the first quilts", first, "s");
    await page.waitForTimeout(1000);
    for (const filter of FILTERS) {
      record(`    filter ${filter}`, await timeFilter(page, `#/order/18?${filter}`), "ms");
      await page.waitForTimeout(500);
    }
    await page.locator(".gallery").press("End");
    await page.waitForTimeout(500);
    record("    peak memory of the tab, workers included", peak, "MB");
    record("    longest task until the first quilts (0: under 50)", await page.evaluate("tasks.before"), "ms");
    record("    longest task after that (0: under 50)", await page.evaluate("tasks.after"), "ms");
  }
  clearInterval(sampler);
  await page.waitForTimeout(300);
  await browser.close();
}

weigh();
const site = await serve("dist");
for (let run = 0; run < RUNS; run += 1) {
  for (const order of [14, 16, 18]) await browse(site.url, order);
}
site.close();
report();
