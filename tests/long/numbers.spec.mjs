import { expect, test } from "../browser/site.mjs";

test("the Numbers page computes every sequence to the paper's length", async ({ page, visit }) => {
  test.setTimeout(900_000);
  await visit("#/numbers?compute=all&side=120");
  await expect(page.locator(".verdict")).toContainText("Side 120 needs 19 squares", { timeout: 800_000 });
  await expect(page.locator(".progress")).toHaveCount(0, { timeout: 800_000 });
  await expect(page.locator(":is(.sequences, .heat-map) .pending")).toHaveCount(0);
  await expect(page.locator(".sequences .agrees")).toHaveCount(22);
  await expect(page.locator(".differs")).toHaveCount(0);
});
