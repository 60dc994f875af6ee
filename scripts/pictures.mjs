// Remakes the manual's pictures, from the release site and the release command.

import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./browsers.mjs";
import { serve } from "./serve.mjs";

const perkins = "target/release/perkins";

const moron = "(18,15)(7,8)(14,4)(10,1)(9)";
/** @param {number} side */
const best = (side) => execFileSync(perkins, ["fewest", String(side)]);

// The gallery of docs/figures.md.
for (const [name, codes, settings] of [
  ["leaders", "18 91 91 39 52 24 8 7 1 6 9 4 15 39 7 6 1 5 28 4 24", "--overlay none"],
  ["spread", best(5000), "--overlay none --spread"],
  ["graph", best(266), "--overlay graph"],
  ["smith", moron, "--panels squares,network --width 120"],
  ["figure-2", "8 5 5 3 2 2 2 1 1 1 1", "--overlay network --spread --labels letters"],
  ["worksheet", moron, "--overlay none --spread --labels none --label a=?,d,g"],
  ["inset", best(833), "--overlay none --inset on"],
  ["panels", "8 5 5 3 2 2 2 1 1 1 1", "--panels squares,graph,network --shade a,e --width 120"],
  ["plate", execFileSync(perkins, ["enumerate", "9"]), "--sort largest --width 120"],
]) {
  const words = `draw --preset journal ${settings} --dpi 120 -o docs/pictures/${name}.png`;
  execFileSync(perkins, words.split(" "), { input: codes });
}

execFileSync(perkins, "draw --dpi 150 -o docs/pictures/side-41.png".split(" "), { input: best(41) });

const [site, browser] = [await serve("dist"), await chromium.launch(chromiumOptions())];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5, reducedMotion: "reduce" });
for (const [name, fragment, ready] of [
  ["browse", "#/order/13", ".thumbnail[aria-selected=true]"],
  ["search", "#/search?step=147", ".balance .bar"],
  ["play", "#/play/13?squares=0.0.7-7.0.6-0.7.6-7.6.2-9.6.4-10.10.3&show=graph", ".score button"],
  ["side", "#/side/266", ".side-figure .scene"],
  ["export", "#/quilt/8-5-5-3-2-2-2-1-1-1-1?tab=export&preset=journal&panels=squares,graph,network&shade=a,e&width=120", ".sheet img"],
]) {
  await page.goto(site.url + fragment);
  await page.waitForSelector(ready);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}
await browser.close();
site.close();
