// Search and Learn as a room sees them: no text over other text, none cut off, none too small to read.

import { button, expect, test } from "./site.mjs";

const SIZES = [
  { width: 390, height: 844 },
  { width: 1024, height: 768 },
  { width: 1366, height: 768 },
];

const LESSONS = ["puzzle", "vertices", "colours", "crosses", "rules", "equations", "elimination", "failure", "electrical", "editing"];

const STATES = [
  ...[0, 40, 60, 93, 103, 150, 167, 241].map((step) => `#/search?step=${step}`),
  "#/search?step=167&view=equations",
  "#/search?step=93&hide=matrix",
  "#/search?step=93&hide=graph.squares.tree",
  "#/search?mode=try&moves=1E4S8S",
  "#/search?mode=exercise",
  "#/search?step=100",
  "#/search?step=178",
  "#/search?mode=edit&edits=flip-a-e",
  `#/search/25-5-5${"-1".repeat(25)}?mode=edit`,
  "#/search/graph/befd-ache-bdgh-afgc-abhijf-aejkgd-cdfklh-bcglie-ehlkj-eikf-fjilg-gkih?number=5&of=491&step=72",
  ...LESSONS.map((lesson) => `#/learn/${lesson}`),
];

/** Runs in the page. Describes each piece of text that overlaps another, is cut off, or is too small. */
function illegible() {
  const faults = [];
  const pieces = [];
  const main = document.querySelector("main");
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const element = walker.currentNode.parentElement;
    const text = walker.currentNode.data.trim();
    if (!text || element.closest("select, title") || !element.checkVisibility()) continue;
    const ancestors = [];
    for (let above = element; above !== main; above = above.parentElement) ancestors.push([above, getComputedStyle(above)]);
    // Text for screen readers alone is clipped on purpose.
    if (ancestors.some(([, style]) => style.clipPath !== "none")) continue;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const cell = element.closest("td, th");
    if (cell && !element.closest("sub") && parseFloat(ancestors[0][1].fontSize) < 12) faults.push(`too small: ${text}`);
    for (const { left, right, top, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const box = { left, right, top: top + 0.25 * height, bottom: top + 0.8 * height };
      const holders = ancestors.filter(([above, style]) => above === cell || above.matches("button") || ["hidden", "clip"].includes(style.overflowX));
      const outside = (frame) => box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 2 || box.bottom > frame.bottom + 2;
      if (holders.some(([above]) => outside(above.getBoundingClientRect()))) faults.push(`cut off: ${text}`);
      pieces.push({ text, box, cell, formula: element.closest(".maths") });
    }
  }
  for (const [index, a] of pieces.entries()) {
    for (const b of pieces.slice(0, index)) {
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      // Entries of different cells need air between them, or "−1" and "0" read as "−10".
      const allowed = a.cell && b.cell && a.cell !== b.cell ? -2 : 1;
      if (across > allowed && down > 1 && !(a.formula && a.formula === b.formula)) faults.push(`overlap: ${a.text} | ${b.text}`);
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
  return faults;
}

/** What sticks to the screen's edge covers what scrolls under it, as it should. */
const UNSTUCK = ".step-view-controls, .commentary, .matrix thead, .matrix th { position: static !important; }";

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const size of SIZES) {
  test(`no text overlaps or is cut off at ${size.width} × ${size.height}`, async ({ page, visit }) => {
    await page.setViewportSize(size);
    for (const fragment of STATES) {
      await page.goto("about:blank");
      await visit(fragment);
      await expect(page.locator(".scene").or(page.locator(".matrix")).first()).toBeVisible();
      await page.addStyleTag({ content: UNSTUCK });
      await page.evaluate(() => document.fonts.ready);
      if (fragment.endsWith("elimination")) await page.getByRole("slider").fill("30");
      expect.soft(await page.evaluate(illegible), fragment).toEqual([]);
      if (size.width > 860 && fragment.startsWith("#/search")) {
        const overflow = (parts) => parts.map((part) => Math.max(part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth));
        expect.soft(Math.max(...(await page.locator("html, .matrix").evaluateAll(overflow))), fragment).toBe(0);
      }
    }
  });
}

for (const fragment of ["#/search", "#/learn/elimination", "#/learn/failure"]) {
  test(`every step of ${fragment} is legible on a projector`, async ({ page, visit }) => {
    await page.setViewportSize(SIZES[1]);
    await visit(fragment);
    await expect(page.locator(".position")).toHaveText(/of \d+$/);
    await page.evaluate(() => document.fonts.ready);
    const [first, last] = (await page.locator(".position").textContent()).match(/\d+/g).map(Number);
    for (let step = first + 1; step <= last; step += 1) {
      await page.keyboard.press("ArrowRight");
      await expect(page.locator(".position")).toContainText(`Step ${step} of`);
      expect.soft(await page.evaluate(illegible), `step ${step}`).toEqual([]);
    }
  });
}

test("the check sees columns that are squeezed together", async ({ page, visit }) => {
  await visit("#/search?step=93");
  await expect(page.locator(".matrix")).toBeVisible();
  await page.addStyleTag({ content: ".matrix table { table-layout: fixed; width: 20rem !important; }" });
  expect((await page.evaluate(illegible)).join()).toMatch(/cut off.*overlap/);
});

test("on a phone the controls and the sentence stay on screen with the matrix", async ({ page, visit }) => {
  await page.setViewportSize(SIZES[0]);
  await visit("#/search?step=93");
  await expect(button(page, "Step forward")).toBeInViewport({ ratio: 1 });
  await page.locator(".matrix").evaluate((matrix) => matrix.scrollIntoView({ block: "center" }));
  await expect(button(page, "Step forward")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".commentary")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".matrix")).toBeInViewport({ ratio: 0.9 });
});
