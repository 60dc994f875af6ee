// Search and Learn as a room sees them: no text over other text, none cut off, none too small to read.

import { illegible } from "./faults.mjs";
import { expect, test } from "./site.mjs";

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
        expect.soft(Math.max(...(await page.locator("html, .pattern").evaluateAll(overflow))), fragment).toBe(0);
      }
    }
  });
}

for (const fragment of ["#/search", DUDENEYS_SEARCH, "#/learn/elimination", "#/learn/failure"]) {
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

test("at most 14 controls compete with Dudeney's search", async ({ page, visit }) => {
  await page.setViewportSize(SIZES[1]);
  await visit(`${DUDENEYS_SEARCH}?step=200`);
  await expect(page.locator(".position")).toContainText("Step 200 of");
  expect(await page.locator("main :is(button, input, select, summary, a):visible").count()).toBeLessThanOrEqual(14);
});

for (const [fragment, cause, effects] of [
  ["#/search?step=60", ".transport", [".sketch .scene", ".settling .scene", ".commentary", ".balance"]],
  ["#/learn/rules", ".options", [".sketch .scene", ".commentary"]],
  ["#/learn/equations", ".equations li >> nth=-1", [".drawn-equation"]],
  ["#/learn/elimination", ".transport", [".settling .scene", ".commentary", ".balance"]],
]) {
  test(`on a phone, the controls of ${fragment} share a screen with what they change`, async ({ page, visit }) => {
    await page.setViewportSize(SIZES[0]);
    await visit(fragment);
    const boxes = await Promise.all([cause, ...effects].map((part) => page.locator(part).boundingBox()));
    const [top, bottom] = [Math.min(...boxes.map((box) => box.y)), Math.max(...boxes.map((box) => box.y + box.height))];
    // A phone's own bars take the rest.
    expect(bottom - top).toBeLessThan(0.8 * SIZES[0].height);
  });
}
