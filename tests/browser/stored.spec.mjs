import { readFileSync } from "node:fs";
import { expect, test } from "./site.mjs";

test("links of version 1 show what they always did", async ({ page, visit }) => {
  for (const { link, where, shows } of JSON.parse(readFileSync("tests/stored/v1/links.json", "utf8"))) {
    await page.goto("about:blank");
    await visit(link);
    await expect(page.locator(where), link).toContainText(shows);
  }
});
