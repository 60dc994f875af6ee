import { readFileSync } from "node:fs";
import { expect, test } from "./site.mjs";

for (const file of ["v1/links.json", "v2/search-links.json", "v3/play-links.json", "v4/links.json"]) {
  test(`the links of ${file} show what they always did`, async ({ page, visit }) => {
    for (const { link, where, shows } of JSON.parse(readFileSync(`tests/stored/${file}`, "utf8"))) {
      await page.goto("about:blank");
      await visit(link);
      await expect(page.locator(where), link).toContainText(shows);
    }
  });
}
