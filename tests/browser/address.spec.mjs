import { readFileSync, readdirSync } from "node:fs";
import { FIGURE_ONE, button, expect, test } from "./site.mjs";

test("however fast the state changes, the address is written well under 100 times in 30 s, and last with the final state", async ({ page, visit }) => {
  await page.clock.install();
  await visit(`#/quilt/${FIGURE_ONE}`);
  await expect(button(page, "Rotate")).toBeVisible();
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.evaluate(() => {
    globalThis.writes = 0;
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...words) => {
        globalThis.writes += 1;
        write(...words);
      };
    }
  });
  // Keys replace the address, and clicks are urgent. There is an odd number of each.
  for (let change = 0; change < 121; change += 1) {
    await page.evaluate(() => {
      dispatchEvent(new KeyboardEvent("keydown", { key: "g" }));
      document.querySelector(".toolbar > .switch input").click();
    });
    await page.clock.runFor(240);
  }
  await page.clock.runFor(900);
  expect(await page.evaluate("writes")).toBeLessThanOrEqual(65);
  expect(new URL(page.url()).hash).toBe(`#/quilt/${FIGURE_ONE}?labels=letters&overlay=none`);
});

test("each user-select has the prefixed twin that Safari needs", () => {
  const styles = readdirSync("www/style").map((file) => readFileSync(`www/style/${file}`, "utf8")).join("");
  const values = (pattern) => [...styles.matchAll(pattern)].map((match) => match[1]);
  expect(values(/[^-]user-select: *(\w+)/g)).not.toEqual([]);
  expect(values(/-webkit-user-select: *(\w+)/g)).toEqual(values(/[^-]user-select: *(\w+)/g));
});
