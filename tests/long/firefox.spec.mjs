// Playwright drives only its own build of Firefox, so this uses Puppeteer, over WebDriver BiDi.

import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/browsers.mjs";
import { FIGURE_ONE, expect, test } from "../browser/site.mjs";

test("the main flows work in Firefox", async ({ site }, testInfo) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findBrowser("FIREFOX") });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1280, height: 720 });
    const text = (selector) => page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector);
    const shows = (selector, words) => expect.poll(() => text(selector), { timeout: 120_000 }).toMatch(words);
    const go = (fragment) => page.evaluate((hash) => (location.hash = hash), fragment);

    await page.goto(`${site}#/order/12?method=graph`);
    await shows(".headline h2", /^657 quilts$/);
    await page.locator("#quilt-2").click();
    await shows(".codes code", /^12 16 16 /);

    await go("#/order/18");
    await shows(".headline h2", /^2,285,694 quilts$/);
    await page.$eval(".gallery", (gallery) => gallery.scrollTo(0, gallery.scrollHeight));
    await shows("#quilt-2285693", /^6$/);
    await page.screenshot({ path: testInfo.outputPath("browse.png") });

    await go("#/search");
    await shows(".position", /^Move 0 /);
    await page.keyboard.press("s");
    await shows(".commentary", /a quilt of side 5/);
    await page.screenshot({ path: testInfo.outputPath("search.png") });

    await go("#/open");
    await page.locator("textarea").fill("(2,1)(1)(1,1,1)");
    await shows(".codes code", /^6 3 3 2 1 1 1 1 1$/);

    await go(`#/quilt/${FIGURE_ONE}?tab=export&format=png`);
    await page.waitForFunction(() => document.querySelector(".sheet img")?.naturalWidth === 1063);

    await go("#/numbers?side=41");
    await shows(".verdict", /15 squares/);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
