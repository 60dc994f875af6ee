import { memoryGauge } from "../../scripts/memory.mjs";
import { SEED, seeded } from "../browser/random.mjs";
import { FIGURE_ONE, expect, headline, tablecode, test } from "../browser/site.mjs";

const PLACES = [
  ...[4, 9, 12, 13, 14, 15].flatMap((order) => [`#/order/${order}`, `#/order/${order}?side=5-11&sort=varied`, `#/order/${order}?optimal=1&thumbnails=graph`]),
  "#/order/15?method=graph",
  "#/order/14?method=graph&kind=compound",
  "#/order/19",
  `#/quilt/${FIGURE_ONE}?tab=equations`,
  `#/quilt/${FIGURE_ONE}?tab=export&format=png`,
  "#/search?step=150",
  "#/search?mode=try",
  "#/learn",
  "#/learn/failure",
  "#/numbers",
  "#/numbers?compute=all",
  "#/open?text=(1,1)%0A(2,2)",
];

test("200 rapid changes leave the right result, no stray worker, and level memory", async ({ page, browser, visit }) => {
  test.setTimeout(600_000);
  const [gauge, session] = [await memoryGauge(browser), await page.context().newCDPSession(page)];
  const random = seeded(SEED);
  const oneOf = (choices) => choices[Math.floor(random() * choices.length)];

  async function round() {
    for (let change = 0; change < 200; change += 1) {
      await page.evaluate((hash) => (location.hash = hash), oneOf(PLACES));
      await page.waitForTimeout(oneOf([0, 0, 10, 60, 200]));
    }
    await page.evaluate(() => (location.hash = "#/order/14?side=29"));
    // Expected: Wynn (2014), Table 3.
    await expect(headline(page)).toHaveText("4 of 8,813 quilts");
    await expect(page.locator(".thumbnail")).toHaveText(["29", "29", "29", "29"]);
    await expect(tablecode(page)).toHaveText(/^14 29 29 /);
    await expect.poll(() => page.workers().length).toBe(1);
    await session.send("HeapProfiler.collectGarbage");
    await page.waitForTimeout(1000);
    await session.send("HeapProfiler.collectGarbage");
    return { megabytes: await gauge(), nodes: (await session.send("Memory.getDOMCounters")).nodes };
  }

  await visit();
  // The first round fills the caches. Those after it must add next to nothing.
  const [first, , last] = [await round(), await round(), await round()];
  console.log(`after 200 changes: ${JSON.stringify(first)}; after 600: ${JSON.stringify(last)}`);
  expect(last.megabytes).toBeLessThan(1.15 * first.megabytes);
  expect(last.nodes).toBeLessThan(1.15 * first.nodes);
});
