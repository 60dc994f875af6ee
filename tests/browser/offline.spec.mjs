import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/serve.mjs";
import { button, download, expect, headline, test } from "./site.mjs";

test.use({ serviceWorkers: "allow" });

const keptReleases = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));

/** Turns a copy of the site into another release, whose old files are gone. */
function release(folder, version) {
  const old = readdirSync(folder).find((name) => name.startsWith("release-")).slice("release-".length);
  renameSync(join(folder, `release-${old}`), join(folder, `release-${version}`));
  for (const file of ["index.html", "offline.js"].map((name) => join(folder, name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(old, version));
  }
}

test("after one visit it works with no server, and a new release replaces the old whole", async ({ page }, testInfo) => {
  const folder = testInfo.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  release(folder, "first");
  const site = await serve(folder, { base: "/quilts/" });
  await page.goto(`${site.url}#/learn/crosses`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(await keptReleases(page)).toEqual(["first"]);

  release(folder, "second");
  const workers = [];
  page.on("worker", (worker) => workers.push(worker.url()));
  await page.reload();
  await page.getByRole("link", { name: "Browse" }).click();
  await expect(headline(page)).toHaveText("183 quilts");
  await expect.poll(() => keptReleases(page)).toEqual(["second"]);

  site.close();
  await page.reload();
  await button(page, "12").click();
  await expect(headline(page)).toHaveText("657 quilts");
  expect((await download(page, button(page, "Save SVG"))).toString()).toContain("<svg");
  expect(new Set(workers.map((url) => /release-(\w+)/.exec(url)[1]))).toEqual(new Set(["second"]));
});
