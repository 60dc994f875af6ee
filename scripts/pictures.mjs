// Remakes the manual's pictures, from the release site and the release command.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./browsers.mjs";
import { serve } from "./serve.mjs";

const env = { ...process.env, PATH: `${resolve("target/release")}:${process.env.PATH}` };
/** @param {string} command */
const run = (command) => execFileSync("bash", ["-c", command], { env });

// Each picture in the gallery is drawn by the command that stands beside it.
for (const [, command, picture] of readFileSync("docs/figures.md", "utf8").matchAll(/`(perkins draw [^`]+)` \| !\[.*?\]\((.*?)\)/g)) {
  run(`${command} --dpi 120 -o docs/${picture}`);
}
run("perkins fewest 41 | perkins draw --dpi 150 -o docs/pictures/side-41.png");

const [site, browser] = [await serve("dist"), await chromium.launch(chromiumOptions())];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5, reducedMotion: "reduce" });
for (const [name, fragment, ready] of [
  ["browse", "#/order/13", ".thumbnail[aria-selected=true]"],
  ["search", "#/search?step=147", ".balance .bar"],
  ["play", "#/play/13?squares=0.0.7-7.0.6-0.7.6-7.6.2-9.6.4-10.10.3&show=graph", ".score button"],
  ["export", "#/quilt/8-5-5-3-2-2-2-1-1-1-1?tab=export&preset=journal&panels=squares,graph,network&shade=a,e&width=120", ".sheet img"],
]) {
  await page.goto(site.url + fragment);
  await page.waitForSelector(ready);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}
await browser.close();
site.close();
