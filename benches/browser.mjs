// Times the release site in Chromium, and weighs it.
// To compare builds side by side, name their folders: node benches/browser.mjs dist ../other/dist

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { memoryGauge } from "../scripts/memory.mjs";
import { fileAt, serve, typeOf } from "../scripts/serve.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** Single runs of a second or so vary by a third on a shared machine. */
const RUNS = Number(process.env.RUNS ?? 5);

/** Milliseconds to wait for the browser's own start-up, which is not the page's. */
const START_UP = 2000;

/** @typedef {(title: string, value: number, unit: string) => void} Recorder */

const FOLDERS = process.argv.length > 2 ? process.argv.slice(2) : ["dist"];

/** For each figure, the values from each folder. @type {Map<string, { unit: string, values: number[][] }>} */
const results = new Map();

/**
 * @param {number} column
 * @returns {Recorder}
 */
function recorder(column) {
  return (title, value, unit) => {
    const result = results.get(title) ?? { unit, values: FOLDERS.map(() => []) };
    result.values[column].push(value);
    results.set(title, result);
  };
}

/** Prints the median of each figure, and its range, in a column for each folder. */
function report() {
  const print = (/** @type {string} */ title, /** @type {string[]} */ cells) =>
    console.log((title.padEnd(56) + cells.map((cell) => cell.padEnd(30)).join("")).trimEnd());
  print("", FOLDERS);
  for (const [title, { unit, values }] of results) {
    const cells = values.map((column) => {
      const sorted = column.sort((a, b) => a - b).map((value) => value.toFixed(unit === "s" ? 2 : 0));
      const range = sorted.length > 1 ? `(${sorted[0]} to ${sorted.at(-1)})` : "";
      return `${sorted[sorted.length >> 1].padStart(6)} ${unit.padEnd(2)} ${range}`;
    });
    print(title, cells);
  }
}

/** @param {string} folder */
function filesOf(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path));
  return paths.filter((path) => statSync(path).isFile());
}

/** @param {string[]} files */
function gzippedKilobytes(files) {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000;
}

/**
 * @param {string} folder
 * @param {string} url
 * @param {Recorder} record
 */
async function weigh(folder, url, record) {
  const browser = await chromium.launch(chromiumOptions());
  // The service worker fetches the rest of the site, but only after the quilts are shown.
  const context = await browser.newContext({ serviceWorkers: "block" });
  /** The workers' requests are among these. @type {Set<string>} */
  const loaded = new Set();
  context.on("request", (request) => loaded.add(request.url().slice(url.length) || "index.html"));
  const page = await context.newPage();
  await page.goto(url);
  await page.locator(".browse-figure .scene").waitFor();
  await page.locator(".thumbnail").first().waitFor();
  record("loaded before the front page shows quilts, gzipped", gzippedKilobytes([...loaded].map((file) => join(folder, file))), "kB");
  await browser.close();
  record("the whole site, gzipped", gzippedKilobytes(filesOf(folder)), "kB");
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
      // The downloads are enabled once the list is whole.
      if (!document.querySelector(".browse-list fieldset:enabled")) return;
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
    // Slow work empties the gallery until it is done.
    const isWorking = () => document.querySelector(".headline h2")?.textContent?.endsWith("…");
    const [before, start] = [shown(), performance.now()];
    location.hash = hash;
    while (shown() === before || isWorking()) await new Promise((resolve) => setTimeout(resolve, 2));
    return performance.now() - start;
  }, fragment);
}

const FILTERS = ["side=30-40", "symmetry=diagonal", "cross-count=0", "kind=simple", "optimal=1", "sizes=1,2,3", "sort=most-crosses", "one-per=sizes"];

/**
 * Opens a link in a new browser, so that nothing is cached or compiled already, and waits for the full list.
 * @param {string} link
 * @param {number} [cores] What the page is told, in place of the truth.
 */
async function open(link, cores) {
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(watch);
  if (cores) await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  let workers = 0;
  page.on("worker", () => (workers += 1));
  const peakMemory = await memoryGauge(browser, "VmHWM");
  await page.waitForTimeout(START_UP);
  await page.goto(link, { waitUntil: "commit" });
  /** @type {[number, number]} */
  const [first, all] = await page.evaluate("milestones");
  // One of the workers holds the lists, and computes nothing.
  return { browser, page, first, all, peakMemory, computeWorkers: workers - 1 };
}

/**
 * @param {string} url
 * @param {Recorder} record
 */
async function smallOrders(url, record) {
  for (const order of [14, 16]) {
    const { browser, page, all } = await open(`${url}#/order/${order}`);
    record(`order ${order}: the full list`, all, "s");
    record(`    then one for each family of order ${order}`, await timeFilter(page, `#/order/${order}?one-per=family`), "ms");
    await browser.close();
  }
}

/**
 * @param {string} url
 * @param {Recorder} record
 */
async function order18(url, record) {
  const { browser, page, first, all, peakMemory } = await open(`${url}#/order/18`);
  record("order 18: the full list", all, "s");
  record("    the first quilts", first, "s");
  await page.waitForTimeout(1000);
  for (const filter of FILTERS) {
    record(`    filter ${filter}`, await timeFilter(page, `#/order/18?${filter}`), "ms");
    await page.waitForTimeout(500);
  }
  await page.locator(".gallery").press("End");
  await page.waitForTimeout(500);
  record("    peak memory of the tab, workers included", await peakMemory(), "MB");
  record("    longest task until the first quilts (0: under 50)", await page.evaluate("tasks.before"), "ms");
  record("    longest task after that (0: under 50)", await page.evaluate("tasks.after"), "ms");
  await browser.close();
  const start = performance.now();
  execFileSync("target/release/perkins", ["enumerate", "18"], { stdio: "ignore" });
  record("    the command's time for it, straight afterwards", (performance.now() - start) / 1000, "s");
}

/**
 * @param {string} url
 * @param {Recorder} record
 */
async function sixteenCores(url, record) {
  const { browser, peakMemory, computeWorkers } = await open(`${url}#/order/18`, 16);
  record("order 18, told of 16 cores: peak memory of the tab", await peakMemory(), "MB");
  record("    workers that compute", computeWorkers, "");
  await browser.close();
}

/** Runs in the page, before its own code. `proved` resolves to the seconds from opening the link. */
function watchProof() {
  const proved = new Promise((resolve) => {
    const observer = new MutationObserver(() => document.querySelector(".badge.proved") && resolve(performance.now() / 1000));
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["class"] });
  });
  Object.assign(globalThis, { proved });
}

/**
 * @param {string} url
 * @param {Recorder} record
 */
async function rectangles(url, record) {
  for (const size of ["13x11", "388x383", "1000x999", "4987x4801"]) {
    const browser = await chromium.launch(chromiumOptions());
    const page = await browser.newPage();
    await page.addInitScript(watchProof);
    await page.waitForTimeout(START_UP);
    await page.goto(`${url}#/side/${size}`, { waitUntil: "commit" });
    record(`the rectangle ${size}, proved`, await page.evaluate("proved"), "s");
    await browser.close();
  }
}

/** Chromium's "Slow 4G": 1.6 Mbit/s in bytes, and the milliseconds of a round trip. */
const SLOW = { bytesPerSecond: 200_000, latency: 150 };

/**
 * A host that compresses, behind one slow line. The browser's own throttling would not hold for its workers.
 * @param {string} folder
 */
function serveSlowly(folder) {
  const PIECE = 4_000;
  const compressed = new Map(filesOf(folder).map((file) => [file, gzipSync(readFileSync(file))]));
  let lineIsFreeAt = 0;
  /** @type {import("../scripts/serve.mjs").Intercept} */
  const intercept = async ({ url = "" }, response) => {
    const file = fileAt(url, { folder, base: "/" });
    const bytes = compressed.get(file) ?? gzipSync("");
    await sleep(SLOW.latency);
    response.writeHead(200, { "Content-Type": typeOf(file), "Content-Encoding": "gzip", "Cache-Control": "max-age=600" });
    for (let at = 0; at < bytes.length; at += PIECE) {
      const piece = bytes.subarray(at, at + PIECE);
      lineIsFreeAt = Math.max(lineIsFreeAt, performance.now()) + (1000 * piece.length) / SLOW.bytesPerSecond;
      await sleep(lineIsFreeAt - performance.now());
      response.write(piece);
    }
    return response.end();
  };
  return serve(folder, { intercept });
}

/**
 * @param {string} folder
 * @param {Recorder} record
 */
async function slowNetwork(folder, record) {
  const [host, browser] = [await serveSlowly(folder), await chromium.launch(chromiumOptions())];
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.addInitScript(watch);
  await page.waitForTimeout(START_UP);
  await page.goto(host.url, { waitUntil: "commit" });
  const picture = await page.waitForFunction(() => document.querySelector(".scene")?.checkVisibility({ visibilityProperty: true }) && performance.now());
  record("the front page at 1.6 Mbit/s: the full list", await page.evaluate("milestones.then(([, all]) => all)"), "s");
  record("    the first picture", Number(await picture.jsonValue()) / 1000, "s");
  await browser.close();
  host.close();
}

const sites = await Promise.all(FOLDERS.map((folder) => serve(folder)));
for (const [column, { url }] of sites.entries()) await weigh(FOLDERS[column], url, recorder(column));
for (let run = 0; run < RUNS; run += 1) {
  for (const measure of [smallOrders, order18, sixteenCores, rectangles]) {
    // The builds take turns, so that a drift in the machine's speed meets them alike.
    for (const [column, { url }] of sites.entries()) await measure(url, recorder(column));
  }
  for (const [column, folder] of FOLDERS.entries()) await slowNetwork(folder, recorder(column));
}
for (const site of sites) site.close();
report();
