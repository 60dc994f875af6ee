// Remakes the manual's pictures, from the release site and the release command.

import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./browsers.mjs";
import { serve } from "./serve.mjs";

const perkins = "target/release/perkins";

// The gallery of docs/figures.md.
for (const [name, codes, settings] of [
  ["leaders", "18 91 91 39 52 24 8 7 1 6 9 4 15 39 7 6 1 5 28 4 24", "--overlay none"],
  ["inset", "26 833 833 464 369 73 82 214 22 42 9 31 60 369 68 49 2 29 44 17 72 19 15 15 91 87 36 250 214", "--overlay none"],
  ["panels", "8 5 5 3 2 2 2 1 1 1 1", "--panels squares,graph,network --shade a,e --width 120"],
  ["plate", execFileSync(perkins, ["enumerate", "9"]), "--overlay none --sort largest --width 120"],
]) {
  const words = `draw --preset journal ${settings} --dpi 120 -o docs/pictures/${name}.png`;
  execFileSync(perkins, words.split(" "), { input: codes });
}

const [site, browser] = [await serve("dist"), await chromium.launch(chromiumOptions())];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5, reducedMotion: "reduce" });
for (const [name, fragment, ready] of [
  ["browse", "#/order/13", ".thumbnail[aria-selected=true]"],
  ["search", "#/search?step=60", ".matrix tbody tr"],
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
