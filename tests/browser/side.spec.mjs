import { button, enter, expect, test } from "./site.mjs";

const verdict = (page) => page.locator(".verdict");
const squares = (page) => page.locator(".side-figure .fills rect").count();

test("a side shows its quilt, its neighbours are a key away, and only one piece is fetched", async ({ page, visit }) => {
  const pieces = [];
  page.on("request", (request) => pieces.push(...(request.url().match(/fewest-\d+/) ?? [])));
  await visit("#/side/266");
  await expect(verdict(page)).toHaveText("Side 266 needs 22 squares with no common factor.");
  await expect(page.locator(".badge")).toHaveText("Proved");
  await expect.poll(() => squares(page)).toBe(22);
  await page.keyboard.press("ArrowRight");
  await expect(verdict(page)).toContainText("Side 267 needs");
  await button(page, "Previous side").click();
  await expect(page).toHaveURL(/#\/side\/266$/);
  expect(pieces).toEqual(["fewest-1"]);
});

test("a small side lists all its optimal quilts", async ({ page, visit }) => {
  await visit("#/side/29");
  // Expected: Wynn's Table 3.
  await expect(page.locator(".headline h2")).toHaveText("4 optimal quilts");
  await page.locator(".thumbnail").last().click();
  await expect(page).toHaveURL(/quilt=14-29-29-/);
  await button(page, "Next side").click();
  await expect.poll(() => squares(page)).toBe(15);
});

test("a large side is only the best known, up to the limit", async ({ page, visit }) => {
  await visit("#/side/11499");
  await expect(page.locator(".badge")).toHaveText("Not proved");
  await expect(verdict(page)).toContainText("The best that we know for side 11,499 is 35 squares");
  await enter(page, "Side", "10^15");
  await expect(verdict(page)).toContainText("The best that we know for side 1,000,000,000,000,000 is");
  await enter(page, "Side", "2.5");
  await expect(page.getByText("“2.5” is not a side")).toBeVisible();
});

test("a link to a bad side says why", async ({ page, visit }) => {
  await visit("#/side/0");
  await expect(page.getByRole("alert")).toContainText("“0” is not a side");
  await visit("#/side/1000000000000001");
  await expect(page.getByRole("alert")).toContainText("past the limit");
});

test.describe("with no stored site", () => {
  test.use({ serviceWorkers: "block" });

  test("a damaged piece is refused, and can be fetched again", async ({ page, visit }) => {
    await page.route("**/fewest-1.bin", (route) => route.fulfill({ body: "not a table" }), { times: 1 });
    await visit("#/side/266");
    await expect(page.getByRole("alert")).toContainText("damaged");
    await button(page, "Try again").click();
    await expect.poll(() => squares(page)).toBe(22);
  });
});

test.describe("with the site stored", () => {
  test.use({ serviceWorkers: "allow" });

  test("any side works offline", async ({ page, context, visit }) => {
    await visit("#/side/13");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await enter(page, "Side", "39999");
    await expect(verdict(page)).toContainText("side 39,999 is");
  });
});

test("the search is offered only for a quilt that it can show", async ({ page, visit }) => {
  const watch = page.getByRole("link", { name: "Watch its search" });
  await visit("#/side/216");
  await expect(watch).toBeVisible();
  await visit("#/side/266");
  await expect.poll(() => squares(page)).toBe(22);
  await expect(watch).toHaveCount(0);
});
