// Every test meets the release site under a sub-path of a plain server, and fails on any console error
// or request to another origin.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.mjs";
import { SEED, seeded } from "./random.mjs";

export { expect };

/** Figure 1 of Wynn (2014). */
export const FIGURE_ONE = "8-5-5-3-2-2-2-1-1-1-1";
/** The first perfect squared square (Duijvestijn, 1978). */
export const DUIJVESTIJN = "21 112 112 50 35 27 8 19 15 17 11 6 24 29 25 9 2 7 18 16 42 4 37 33";
export const DUDENEY = "11 13 13 7 6 2 4 6 1 3 1 3 2 2";

/** Runs in the page. Holds back each message to a worker for a random time, and keeps their order. */
function delayWorkers(longest, random) {
  const [post, queues] = [Worker.prototype.postMessage, new WeakMap()];
  Worker.prototype.postMessage = function (...message) {
    const due = new Promise((resolve) => setTimeout(resolve, random() * longest));
    queues.set(this, Promise.all([queues.get(this), due]).then(() => post.apply(this, message)));
  };
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve(process.env.SITE ?? "dist", { base: "/course/quilts/" });
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  /** Set by the tests that break things on purpose. */
  expectsErrors: [false, { option: true }],
  visit: async ({ page, context, site, expectsErrors }, use) => {
    const random = `(${seeded})(${SEED})`;
    await context.addInitScript(`Math.random = ${random}`);
    if (process.env.LAG) await page.addInitScript(`(${delayWorkers})(${Number(process.env.LAG)}, ${random})`);
    const [errors, foreign] = [[], []];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    context.on("request", (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || foreign.push(request.url()));
    await use(async (fragment = "") => {
      await page.goto(site + fragment);
      // What stands for the page while it loads has a figure and links too.
      await page.locator("main, [role=alert]").first().waitFor({ state: "attached" });
    });
    expect(foreign).toEqual([]);
    if (!expectsErrors) expect(errors).toEqual([]);
  },
  /** Pastes an embed code into a course page of another origin, and gives its frame. */
  embed: async ({ page }, use, testInfo) => {
    const folder = testInfo.outputPath("course");
    mkdirSync(folder, { recursive: true });
    const course = await serve(folder);
    await use(async (snippet) => {
      writeFileSync(`${folder}/index.html`, `<!doctype html><link rel="icon" href="data:,"><title>Course</title>${snippet}`);
      await page.goto(course.url);
      return page.frameLocator("iframe");
    });
    course.close();
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const openMenu = (page, name) => page.locator(".menu > button", { hasText: name }).click();

export const headline = (page) => page.locator(".headline h2");

export const tablecode = (page) => page.locator(".codes code").first();

export async function enter(page, label, text) {
  const field = page.getByRole("textbox", { name: label, exact: true });
  await field.fill(text);
  await field.press("Enter");
}

/** The bytes of the file that a button downloads. */
export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

/** The command that `cargo test` built. */
export function perkins(words, input = "") {
  return execFileSync("target/debug/perkins", words, { input, maxBuffer: 1 << 30 });
}
