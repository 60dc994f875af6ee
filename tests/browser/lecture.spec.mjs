// Search and Learn as a room sees them: no text over other text, none cut off, none too small to read.

import { illegible } from "./faults.mjs";
import { DUIJVESTIJN, button, expect, test } from "./site.mjs";

const SIZES = [
  { width: 390, height: 844 },
  { width: 1024, height: 768 },
  { width: 1366, height: 768 },
];

const LESSONS = ["puzzle", "vertices", "colours", "crosses", "rules", "equations", "elimination", "failure", "electrical", "editing"];

const DUDENEYS_SEARCH = "#/search/11-13-13-7-6-2-4-6-1-3-1-3-2-2";

const STATES = [
  `${DUDENEYS_SEARCH}?step=400`,
  ...[0, 40, 60, 93, 103, 150, 167, 241].map((step) => `#/search?step=${step}`),
  "#/search?step=167&view=equations",
  "#/search?step=93&hide=matrix",
  "#/search?step=93&hide=graph.squares.tree",
  "#/search?mode=try&moves=1E4S8S",
  "#/search?mode=exercise",
  "#/search?step=100",
  ...["graph", "squares", "matrix", "tree"].map((pane) => `${DUDENEYS_SEARCH}?step=400&large=${pane}`),
  "#/learn/equations?frame=13",
  "#/learn/failure?frame=99",
  "#/play/13?squares=0.0.7-7.0.6-7.6.2-6.7.1&show=graph",
  "#/search?step=178",
  "#/search?mode=edit&edits=flip-a-e",
  `#/search/25-5-5${"-1".repeat(25)}?mode=edit`,
  "#/search/graph/befd-ache-bdgh-afgc-abhijf-aejkgd-cdfklh-bcglie-ehlkj-eikf-fjilg-gkih?number=5&of=491&step=72",
  ...LESSONS.map((lesson) => `#/learn/${lesson}`),
];

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const size of SIZES) {
  test(`no text overlaps or is cut off at ${size.width} × ${size.height}`, async ({ page, visit }) => {
    await page.setViewportSize(size);
    for (const fragment of STATES) {
      await page.goto("about:blank");
      await visit(fragment);
      await expect(page.locator(".scene").or(page.locator(".matrix")).first()).toBeVisible();
      await page.evaluate(() => document.fonts.ready);
      if (fragment.endsWith("elimination")) await page.getByRole("slider").fill("11");
      expect.soft(await page.evaluate(illegible), fragment).toEqual([]);
      if (size.width > 860 && fragment.startsWith("#/search")) {
        const overflow = (parts) => parts.map((part) => Math.max(part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth));
        expect.soft(Math.max(...(await page.locator("html, .matrix-room:not(.whole) .matrix-numbers").evaluateAll(overflow))), fragment).toBe(0);
      }
    }
  });
}

for (const fragment of ["#/search", DUDENEYS_SEARCH, "#/learn/equations", "#/learn/elimination", "#/learn/failure"]) {
  test(`the steps of ${fragment} are legible on a projector`, async ({ page, visit }) => {
    await page.setViewportSize(SIZES[1]);
    await visit(fragment);
    await expect(page.locator(".position")).toHaveText(/of [\d,]+$/);
    await page.evaluate(() => document.fonts.ready);
    const last = Number(await page.getByRole("slider").getAttribute("max"));
    for (let step = 1; step <= last; step += Math.ceil(last / 250)) {
      await page.getByRole("slider").fill(String(step));
      expect.soft(await page.evaluate(illegible), `step ${step}`).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight), `step ${step}`).toBe(0);
    }
  });
}

test("the check sees rows that are squeezed together", async ({ page, visit }) => {
  await visit("#/search?step=60");
  await expect(page.locator(".in-play dd").first()).toBeVisible();
  await page.addStyleTag({ content: ".algebra { width: 9rem; } .in-play > div { height: 2px; }" });
  expect((await page.evaluate(illegible)).join()).toMatch(/cut off.*overlap/);
});

test("at most 14 controls compete with Dudeney's search, and each pane has one small button", async ({ page, visit }) => {
  await page.setViewportSize(SIZES[1]);
  await visit(`${DUDENEYS_SEARCH}?step=200`);
  await expect(page.locator(".panes button")).toHaveCount(4);
  expect(await page.locator("main :is(button, input, select, summary, a):visible:not(.panes *)").count()).toBeLessThanOrEqual(14);
});

for (const size of [SIZES[1], { width: 1280, height: 720 }]) {
  test(`at ${size.width} × ${size.height} the block of sizes has digits of 14 pixels at order 13, and is whole at order 21`, async ({ page, visit }) => {
    const measure = () =>
      page.locator(".matrix-numbers").evaluate((it) => ({ font: parseFloat(getComputedStyle(it).fontSize), hidden: it.scrollWidth - it.clientWidth + it.scrollHeight - it.clientHeight }));
    await page.setViewportSize(size);
    for (const [slug, least] of [["13-23-23-12-11-2-5-4-11-1-3-1-3-7-2-5", 14], [DUIJVESTIJN.replaceAll(" ", "-"), 11]]) {
      await visit(`#/search/${slug}`);
      for (const name of ["Next backtrack", "Next backtrack", ...(least === 14 ? ["Next solution", "Step back", "Step back"] : [])]) {
        const before = await page.locator(".commentary").textContent();
        await button(page, name).click();
        await expect(page.locator(".commentary")).not.toHaveText(before);
        const { font, hidden } = await measure();
        expect.soft([font >= least, hidden], `${slug}, ${name}: ${font} px`).toEqual([true, 0]);
      }
    }
  });
}

for (const [fragment, cause, effects] of [
  ["#/search?step=60", ".transport", [".sketch .scene", ".settling .scene", ".commentary", ".balance"]],
  ["#/learn/rules", ".options", [".sketch .scene", ".commentary"]],
  ["#/learn/equations", ".transport", [".rough-sketch .scene", ".commentary"]],
  ["#/learn/elimination", ".transport", [".settling .scene", ".commentary", ".balance"]],
]) {
  for (const [held, size] of [["upright", SIZES[0]], ["on its side", { width: 844, height: 390 }]]) {
    test(`on a phone ${held}, the controls of ${fragment} share a screen with what they change`, async ({ page, visit }) => {
      await page.setViewportSize(size);
      await visit(fragment);
      const boxes = await Promise.all([cause, ...effects].map((part) => page.locator(part).boundingBox()));
      const [top, bottom] = [Math.min(...boxes.map((box) => box.y)), Math.max(...boxes.map((box) => box.y + box.height))];
      // A phone's own bars take the rest.
      expect(bottom - top).toBeLessThan(0.8 * size.height);
    });
  }
}
