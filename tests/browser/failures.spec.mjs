import { test } from "./replies.mjs";
import { button, expect, headline } from "./site.mjs";

test("a bad link says why, and offers a way on", async ({ page, visit }) => {
  for (const [fragment, words] of [
    ["#/nowhere", "no page called “nowhere”"],
    ["#/order/twelve", "“twelve” is not an order"],
    ["#/order/0", "“0” is not an order"],
    ["#/order/9?symmetry=odd", "“odd” is not a value"],
    ["#/order/9?quilt=4-2-2-1-1", "says 4 squares, but 2 follow"],
    ["#/order/19", "perkins enumerate 19"],
    ["#/order/17?method=graph", "perkins enumerate 17 --method graph"],
    ["#/order/999", "command line lists orders up to 22"],
    ["#/quilt/4-2-2-1-1-1-2", "fourth size, 2"],
    ["#/quilt/%3Cimg%20src=x%3E", "“<img” is not a size"],
    ["#/quilt/%E0%A4%A", "is not a size"],
    ["#/search/graph/abc-def", "does not name a graph"],
    ["#/search/graph/bde-cae-dbe-ace-abcd", "does not name a graph"],
    ["#/order/9?optimal=maybe", "“maybe” is not a value"],
    [`#/search/25-5-5${"-1".repeat(25)}`, "up to order 21"],
    ["#/learn/nothing", "no such step"],
  ]) {
    await visit(fragment);
    const notice = page.locator(".notice");
    await expect(notice).toContainText(words);
    await notice.getByRole("link").last().click();
    await expect(notice).toHaveCount(0);
  }
  await visit("#/quilt/1-1-1-1?width=-3");
  await button(page, "Use the default settings").click();
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("odd but valid links open, and show what they name", async ({ page, visit }) => {
  for (const [fragment, where, words] of [
    ["#/search/1-1-1-1?step=1", ".commentary", "One square fills the whole"],
    ["#/search?step=99999999", ".commentary", "Every choice has been tried"],
    // Of these moves, only 3W can be made.
    ["#/search?mode=try&moves=99N0S3Wzz", ".commentary", "e is left of a"],
    ["#/search/graph/bed-ace-bde-aec-abcd?mode=try", ".commentary", "One square fills the whole"],
    ["#/quilt/1-1-1-1?tab=equations&pocket=9&down=77", ".pocket", "no inner horizontal line"],
    ["#/quilt/2-2-1-1-1?crosses=3333&zoom=0&grid=on", ".scene .vertices", /^11$/],
    ["#/order/9?side=900", ".notice", "No quilt passes"],
  ]) {
    // So that nothing is left from the link before.
    await page.goto("about:blank");
    await visit(fragment);
    await expect(page.locator(where), fragment).toContainText(words);
    await expect(page.locator(where), fragment).toBeVisible();
    await expect(page.getByRole("alert"), fragment).toHaveCount(0);
  }
  await visit("#/plate");
  await expect(page.getByText("nothing to draw")).toBeVisible();
});

test.describe("when things break", () => {
  test.use({ expectsErrors: true });

  for (const file of ["worker-loader.js", "worker.js", "worker_bg.wasm"]) {
    test(`a worker whose ${file} does not load says so, and can be tried again`, async ({ page, context, visit }) => {
      await context.route(`**/${file}*`, (route) => route.abort());
      await visit("#/order/12");
      await expect(page.getByRole("alert").first()).toContainText("could not be loaded");
      await context.unrouteAll();
      await button(page, "Try again").first().click();
      await expect(headline(page)).toHaveText("657 quilts");
      await expect(page.getByRole("alert")).toHaveCount(0);
    });
  }

  for (const [role, name] of [["list worker", "page"], ["compute worker", "worker"]]) {
    test(`a ${role} that dies says so, and the list is whole after another try`, async ({ page, visit, replies }) => {
      await visit("#/order/8?method=graph");
      await expect(headline(page)).toHaveText("6 quilts");
      await replies.holdAtFirstQuilts();
      await button(page, "12").click();
      await replies.waiting("worker");
      await expect(page.locator("#quilt-0")).toBeVisible();
      const workers = page.workers();
      const victim = workers[(await Promise.all(workers.map((worker) => worker.evaluate(() => self.name)))).indexOf(name)];
      await victim.evaluate(() => void setTimeout(() => reportError(new WebAssembly.RuntimeError("unreachable"))));
      await expect(page.getByRole("alert")).toContainText("stopped in the middle");
      await replies.release("worker");
      await button(page, "Try again").click();
      await expect(headline(page)).toHaveText("657 quilts");
      await page.locator(".gallery").press("End");
      await button(page, "More").click();
      await expect(page.getByLabel("Number")).toHaveValue("657");
    });
  }

  test("a worker that falls silent is given up", async ({ page, context, visit }) => {
    await page.clock.install();
    await context.route("**/worker.js", (route) => route.fulfill({ contentType: "text/javascript", body: "export default () => {};" }));
    // This page has no other worker, which would seem silent too when the clock races.
    await visit("#/side/17x16");
    await expect(page.getByText("Looking for a tiling…")).toBeAttached();
    await page.clock.runFor(50_000);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
  });
});
