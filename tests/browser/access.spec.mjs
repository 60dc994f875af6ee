import axe from "axe-core";
import { FIGURE_ONE, button, expect, headline, test } from "./site.mjs";

/** Each page and state, and something that shows that it is ready. */
const STATES = [
  ["", ".thumbnail[aria-selected=true]"],
  ["#/order/9?method=graph&side=50", "text=No quilt passes"],
  ["#/order/5", ".notice"],
  ["#/order/19", ".notice"],
  ["#/side/30011x29989", ".progress button"],
  ["#/nowhere", ".notice"],
  [`#/quilt/${FIGURE_ONE}?zoom=2`, ".scene"],
  [`#/quilt/${FIGURE_ONE}?tab=equations`, ".pocket .scene >> nth=0"],
  [`#/quilt/${FIGURE_ONE}?tab=export&format=tikz`, ".sheet img"],
  [`#/quilt/${FIGURE_ONE}?embed=1`, ".scene"],
  [`#/plate?quilt=${FIGURE_ONE}&quilt=1-1-1-1`, ".sheet img"],
  ["#/open?text=(1,1)%0A(3,2)(7)%0A(2,2)", ".thumbnail >> nth=0"],
  ["#/play/13?squares=0.0.7-7.0.6&show=graph", ".score button"],
  ["#/search?step=103", ".matrix"],
  ["#/search?step=130&view=equations&embed=1", ".matrix"],
  ["#/search?mode=try", ".matrix"],
  ["#/search?mode=edit", ".scene >> nth=0"],
  ...["puzzle", "vertices", "colours", "crosses", "rules", "equations", "elimination", "failure", "editing", "electrical"].map((step) => [`#/learn/${step}`, ".scene"]),
  ["#/numbers", "text=Compute the rest"],
  ["#/side/266", ".scene"],
  ["#/order/9?side=23", "text=Go to order 13"],
];

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => globalThis.axe.run());
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`);
}

for (const [colorScheme, width] of [["light", 1280], ["dark", 390]]) {
  test(`no page has a violation or a sideways scroll: ${colorScheme}, ${width} px`, async ({ page, visit }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const [fragment, ready] of STATES) {
      await page.goto("about:blank");
      await visit(fragment);
      await expect(page.locator(ready).first()).toBeVisible();
      expect.soft(await violations(page), fragment).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), fragment).toBe(width);
    }
  });
}

test("the panels of Browse, and a term's meaning, have no violation or sideways scroll", async ({ page, visit }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await visit("#/order/12?symmetry=any");
  await page.getByText("Codes", { exact: true }).click();
  for (const name of ["Filter", "Download", "More"]) {
    await button(page, name).click();
    await page.locator(".term", { hasText: "Bouwkamp" }).focus();
    await expect(page.getByRole("tooltip")).toBeVisible();
    expect.soft(await violations(page), name).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }
});

test("the ? sheet opens and closes by keyboard", async ({ page, visit }) => {
  await visit();
  await expect(headline(page)).toHaveText("183 quilts");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard" })).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("Tab reaches the gallery, the squares and Save, each with a visible focus", async ({ page, visit }) => {
  await visit();
  await expect(button(page, "Save SVG")).toBeVisible();
  const names = [];
  while (names.at(-1) !== "Save SVG" && names.length < 100) {
    await page.keyboard.press("Tab");
    const { name, isVisible } = await page.locator(":focus").evaluate((element) => ({
      name: element.getAttribute("aria-label") ?? element.textContent,
      isVisible: getComputedStyle(element).outlineStyle !== "none" || getComputedStyle(element.firstElementChild).stroke !== "none",
    }));
    expect(isVisible, name).toBe(true);
    names.push(name);
  }
  expect(names).toEqual(expect.arrayContaining(["Quilts", "Square a: size 7, at (0, 0)", "Rotate", "Save SVG"]));
});
