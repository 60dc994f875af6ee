// Times the first hint on a bare board in the release site: from the click until it is answered.

import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { serve } from "../scripts/serve.mjs";

/** Dudeney's side, and then the least side of each of some orders, which is the slowest to search. */
const SIDES = [13, 18, 42, 71, 92];

const site = await serve("dist");
const browser = await chromium.launch(chromiumOptions());
for (const side of SIDES) {
  const page = await browser.newPage();
  await page.goto(`${site.url}#/play/${side}`);
  const ask = page.getByRole("button", { name: "Can this still be done" });
  await ask.waitFor();
  const start = performance.now();
  await ask.click();
  await page.waitForFunction(() => document.querySelector(".score [role=status]")?.textContent?.startsWith("Yes"), null, { timeout: 0 });
  console.log(`the first hint at side ${side}: ${((performance.now() - start) / 1000).toFixed(2)} s`);
  await page.close();
}
await browser.close();
site.close();
