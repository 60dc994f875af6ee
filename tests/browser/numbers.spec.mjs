import { button, download, enter, expect, headline, test } from "./site.mjs";

const quickTierDone = (page) => expect(button(page, "Compute the rest (about a minute)")).toBeVisible();

test("the fewest squares for sides 13 and 41, and no claim of proof for a large side", async ({ page, visit }) => {
  await visit("#/numbers");
  await expect(page.locator(".verdict")).toHaveText("Side 13 needs 11 squares with no common factor, in 1 way.");
  await enter(page, "Side", "41");
  await expect(page.locator(".verdict")).toHaveText("Side 41 needs 15 squares with no common factor, in 1 way.");
  await expect(page.locator(".answer .fills rect")).toHaveCount(15);
  await enter(page, "Side", "40");
  await expect(page.locator(".verdict")).toContainText("Side 40 needs 16 squares");
  await enter(page, "Side", "5000");
  await expect(page.locator(".verdict")).toHaveText(/^The best that we know for side 5,000 is 3\d squares .* It needs at least 30\.$/);
});

test("what is computed agrees, the rest is marked, and tables export", async ({ page, visit }) => {
  await visit("#/numbers");
  await quickTierDone(page);
  await expect(page.locator(".sequences .agrees")).toHaveCount(22);
  await expect(page.locator(".differs")).toHaveCount(0);
  await expect(page.locator(".heat-map .pending")).toHaveCount(15 * 3);
  // Expected: OEIS A045846, which is past 2^53.
  await expect(page.locator(".sequences")).toContainText("781621363452405930");
  const table = page.locator("section", { hasText: "From graphs to quilts" });
  expect((await download(page, button(table, "CSV"))).toString()).toContain("\n10,16534,127,543,56\n11,,,,183\n");
  // Only orders 4 to 10 have been run by the paper's method.
  await expect(table.locator(".agrees")).toHaveCount(7);
  expect((await download(page, button(table, "LaTeX"))).toString()).toContain("10 & 16534 & 127 & 543 & 56 \\\\");
});

test("a cell of the heat map and a point of the plot open their quilts", async ({ page, visit }) => {
  await visit("#/numbers");
  await quickTierDone(page);
  await page.locator(".heat-map").getByRole("link", { name: "176" }).click();
  await expect(headline(page)).toHaveText("176 of 657 quilts");
  await page.goBack();
  const plot = page.locator(".plot");
  await expect(plot.locator(".dots.found")).toHaveAttribute("d", /^M/);
  await enter(page, "Side", "29");
  await expect(plot).toContainText("side 29: 14");
  await plot.scrollIntoViewIfNeeded();
  const point = await plot.locator("circle").boundingBox();
  await enter(page, "Side", "13");
  await page.mouse.click(Math.round(point.x + point.width / 2), point.y + point.height / 2);
  await page.locator(".verdict").getByRole("link", { name: "4 ways" }).click();
  await expect(headline(page)).toHaveText("4 of 8,813 quilts");
});

test("the long computation can be cancelled", async ({ page, visit }) => {
  await visit("#/numbers?compute=all");
  await expect(page.locator(".progress")).toContainText("left");
  await button(page, "Cancel").click();
  await expect(button(page, "Resume")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
});
