// Remakes the manual's pictures, from the release site and the release command.

import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./browsers.mjs";
import { serve } from "./serve.mjs";

const perkins = "target/release/perkins";
const dudeney = execFileSync(perkins, ["enumerate", "11", "--side", "13"]);
execFileSync(perkins, ["draw", "--width", "100", "--dpi", "200", "-o", "docs/pictures/dudeney.png"], { input: dudeney });

const [site, browser] = [await serve("dist"), await chromium.launch(chromiumOptions())];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5, reducedMotion: "reduce" });
for (const [name, fragment, ready] of [
  ["browse", "#/order/13", ".gallery-tools fieldset:enabled"],
  ["search", "#/search?step=93", ".matrix tbody tr"],
]) {
  await page.goto(site.url + fragment);
  await page.waitForSelector(ready);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}
await browser.close();
site.close();
