// The site under a host's Content-Security-Policy, and other things that keep it from starting.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/serve.mjs";
import { FIGURE_ONE, button, download, expect, headline, test as base } from "./site.mjs";

const LEAST_POLICY = /^Content-Security-Policy: (.*)$/m.exec(readFileSync("docs/site.md", "utf8"))[1];

const test = base.extend({
  /** Gives the address of a host that sends a policy with every file. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  hostWith: async ({}, use) => {
    let policy;
    const host = await serve("dist", { intercept: (_, response) => void response.setHeader("Content-Security-Policy", policy) });
    await use((wanted) => {
      policy = wanted;
      return host.url;
    });
    host.close();
  },
});

test.use({ serviceWorkers: "allow" });

test("under the manual's policy every page works, and nothing is refused", async ({ page, hostWith }) => {
  const refusals = [];
  page.on("console", (message) => message.type() === "error" && refusals.push(message.text()));
  const site = hostWith(LEAST_POLICY);
  await page.goto(`${site}#/order/12`);
  await expect(headline(page)).toHaveText("657 quilts");
  await page.locator(".term").first().hover();
  await expect(page.getByRole("tooltip")).toBeInViewport();
  for (const [fragment, sign] of [
    ["#/side/266", ".side-figure .scene"],
    [`#/quilt/${FIGURE_ONE}?tab=equations`, ".pocket"],
    ["#/open?text=(1,1)", ".open-figure .scene"],
    ["#/search?step=167", ".commentary"],
    ["#/learn/vertices", ".sketch"],
    ["#/numbers", ".verdict"],
    [`#/quilt/${FIGURE_ONE}?tab=export`, ".sheet .hotspot"],
  ]) {
    await page.goto(site + fragment);
    await expect(page.locator(sign).first(), fragment).toBeVisible();
  }
  await page.locator(".sheet img").evaluate((image) => image.decode());
  expect((await download(page, button(page, "Download"))).toString()).toContain("<svg");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(refusals).toEqual([]);
});

for (const directive of LEAST_POLICY.split("; ").slice(1)) {
  const [name, ...sources] = directive.split(" ");
  for (const source of sources) {
    test(`that policy is the least: without ${name} ${source}, the page says what is missing`, async ({ page, hostWith }) => {
      const rest = sources.filter((other) => other !== source).join(" ") || "'none'";
      const site = hostWith(LEAST_POLICY.replace(directive, `${name} ${rest}`));
      await page.goto(site + (name === "connect-src" ? "#/side/266" : `#/quilt/${FIGURE_ONE}?tab=export`));
      const alert = page.getByRole("alert").filter({ hasText: "Content-Security-Policy" });
      await expect(alert).toContainText(new RegExp(`${name} [^;]*${source}`));
    });
  }
}

for (const [policy, words] of [
  ["default-src 'self'", "script-src 'wasm-unsafe-eval'"],
  ["default-src 'none'", "script-src 'self' 'wasm-unsafe-eval'"],
  ["require-trusted-types-for 'script'", "require-trusted-types-for"],
]) {
  test(`under the common policy ${policy}, the page says what is wrong`, async ({ page, hostWith }) => {
    await page.goto(hostWith(policy));
    await expect(page.getByRole("alert").first()).toContainText(words);
  });
}

test.describe("a page that cannot start says why", () => {
  test.use({ serviceWorkers: "block", expectsErrors: true });

  for (const [file, words] of [
    ["boot.js", "its script did not run"],
    ["page.js", "Part of it did not load"],
    ["page_bg.wasm", "Part of it did not load"],
    ["style.css", "style sheet did not load"],
  ]) {
    test(`when ${file} is missing`, async ({ page, context, visit }) => {
      await context.route(`**/${file}`, (route) => route.fulfill({ status: 404 }));
      await visit();
      await expect(page.getByRole("alert").first()).toContainText(words);
    });
  }

  test("when WebAssembly is turned off", async ({ page, visit }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await visit();
    await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
  });

  test("when it is opened from a folder", async ({ page }) => {
    await page.goto(pathToFileURL(resolve("dist/index.html")).href);
    await expect(page.getByRole("alert")).toContainText("from a web server");
  });

  test("when the network stalls", async ({ page, context, site }) => {
    await page.clock.install();
    await context.route("**/page_bg.wasm", () => {});
    await page.goto(site, { waitUntil: "commit" });
    await expect(page.getByText("Loading…")).toBeVisible();
    await page.clock.runFor(25_000);
    await expect(page.getByText("Still loading")).toBeVisible();
  });
});

for (const viewport of [{ width: 1280, height: 720 }, { width: 390, height: 844 }]) {
  test(`at a width of ${viewport.width}, the page links to the licences of what it contains`, async ({ page, context, visit }) => {
    await page.setViewportSize(viewport);
    await visit();
    if (viewport.width > 720) await button(page, "Keyboard shortcuts").click();
    const [tab] = await Promise.all([context.waitForEvent("page"), page.getByRole("link", { name: "Licences" }).click()]);
    for (const words of [/^leptos \d/m, /^tiny-skia \d/m, "Redistribution and use", "SIL OPEN FONT LICENSE", "Bitstream Vera"]) {
      await expect(tab.locator("pre")).toContainText(words, { ignoreCase: true });
    }
  });
}
