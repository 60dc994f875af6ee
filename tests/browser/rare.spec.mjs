// The orders that are too large to list whole.

import { DUIJVESTIJN, button, download, expect, headline, perkins, tablecode, test } from "./site.mjs";

test("Learn's finale finds Duijvestijn's square", async ({ page, visit }) => {
  await visit("#/learn/editing");
  await page.getByRole("link", { name: "Find Duijvestijn’s square" }).click();
  await expect(page).toHaveURL(/#\/order\/21\?kind=perfect$/);
  await expect(headline(page)).toHaveText("1 quilt");
  await page.getByText("Codes", { exact: true }).click();
  await expect(tablecode(page)).toHaveText(DUIJVESTIJN);
});

test("a high order offers the searches that a tab can do", async ({ page, visit }) => {
  await visit("#/order/19");
  await page.getByRole("link", { name: "The simple quilts" }).click();
  // Expected: OEIS A002962.
  await expect(headline(page)).toHaveText("57 quilts");
  await button(page, "Clear filters").click();
  await expect(page.getByText("Order 19 has more quilts than a tab should hold")).toBeVisible();
});

test("the quilts of a large side are the command's", async ({ page, visit }) => {
  await visit("#/side/266");
  await page.getByRole("link", { name: "List its optimal quilts" }).click();
  const expected = perkins(["enumerate", "22", "--side", "266"]).toString().trim().split("\n");
  await expect(headline(page)).toHaveText(new RegExp(`^${expected.length} quilts?$`));
  await button(page, "Download").click();
  const listed = (await download(page, button(page, "Tablecodes"))).toString().trim().split("\n");
  expect(listed.sort()).toEqual(expected.sort());
});

test("a long search has an estimate, and can be cancelled", async ({ page, visit }) => {
  await visit("#/order/24?kind=perfect");
  await expect(page.locator(".progress")).toContainText(/about \d+ (s|min) left/);
  await button(page, "Cancel").click();
  await expect(page.getByText("Stopped before the end.")).toBeVisible();
});
