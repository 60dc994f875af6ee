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
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<number>} The seconds from opening the link until the selector matches.
 */
async function timeUntil(page, selector) {
  const time = await page.waitForFunction((wanted) => document.querySelector(wanted) && performance.now(), selector, { polling: 20, timeout: 0 });
  return Number(await time.jsonValue()) / 1000;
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
  await page.addInitScript(() => {
    const longest = Object.assign(globalThis, { longestTask: 0 });
    new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => (longest.longestTask = Math.max(longest.longestTask, task.duration))))
      .observe({ type: "longtask" });
  });
  /** @returns {Promise<number>} The longest task since the last call; 0 if none took 50 ms. */
  const longestTask = () => page.evaluate("[longestTask, (longestTask = 0)][0]");
  const gauge = await memoryGauge(browser);
  // The browser's own start-up is not the page's.
  await page.waitForTimeout(2000);
  await page.goto(`${url}#/order/${order}`, { waitUntil: "commit" });
  const first = await timeUntil(page, ".thumbnail");
  const starting = await longestTask();
  let peak = 0;
  const sampler = setInterval(async () => (peak = Math.max(peak, await gauge())), 250);
  record(`browser, order ${order}: the full list`, await timeUntil(page, ".gallery-tools fieldset:enabled"), "s");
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
    record("    longest task until the first quilts (0: under 50)", starting, "ms");
    record("    longest task after that (0: under 50)", await longestTask(), "ms");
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
