import { illegible } from "./faults.mjs";
import { DUIJVESTIJN, button, download, expect, test } from "./site.mjs";

const DUDENEYS = "#/quilt/11-13-13-7-6-2-4-6-1-3-1-3-2-2?tab=equations";
const commentary = (page) => page.locator(".commentary");
const written = (page) => page.locator(".rough-sketch .labels text");

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("Dudeney's quilt is solved from two letters and one equation, and each step has a link", async ({ page, visit }) => {
  await visit(DUDENEYS);
  for (let step = 1; step <= 12; step += 1) {
    await button(page, "Step forward").click();
    await expect(written(page)).toHaveCount(Math.min(step, 11));
  }
  await expect(page.locator(".left-over tbody td")).toHaveText(["26", "−13"]);
  await expect(page.locator(".sketch-graph .pinned").first()).toBeVisible();
  await expect(page).toHaveURL(/step=12/);
  await page.reload();
  await expect(commentary(page)).toContainText("26h = 13j");
  await page.getByRole("slider").press("End");
  await expect(written(page)).toHaveText(["7", "6", "2", "4", "6", "1", "3", "1", "3", "2", "2"]);
});

test("a learner chooses the squares and the lines, and is told when another letter is needed", async ({ page, visit }) => {
  await visit(DUDENEYS);
  await button(page, "Name the square a").click();
  await expect(commentary(page)).toContainText("another letter is needed");
  await page.locator(".segment-buttons g").first().dispatchEvent("click");
  await expect(commentary(page)).toContainText("empty squares");
  await button(page, "Name the square e").click();
  await button(page, "Use the line between a and e, f").press("Enter");
  await expect(written(page)).toHaveText(["a", "e", "a − e"]);
  await page.getByRole("slider").press("End");
  await expect(commentary(page)).toContainText("13 across and 13 down");
  await button(page, "Start again").click();
  await expect(written(page)).toHaveCount(0);
  await page.goBack();
  await expect(page).toHaveURL(/hand=a\.e\./);
});

test("a step exports with its expressions", async ({ page, visit }) => {
  await visit(`${DUDENEYS}&step=11`);
  await button(page, "Export…").click();
  await button(page, "TikZ").click();
  await expect(page.locator("dialog pre")).toContainText("$2h + j$");
  await button(page, "SVG").click();
  expect((await download(page, button(page, "Download"))).toString()).toMatch(/<tspan>2<\/tspan><tspan font-style="italic">h<.*not to scale/s);
});

for (const size of [{ width: 390, height: 844 }, { width: 1024, height: 768 }]) {
  test(`every step of Duijvestijn's square is legible at ${size.width} pixels`, async ({ page, visit }) => {
    await page.setViewportSize(size);
    await visit(`#/quilt/${DUIJVESTIJN.replaceAll(" ", "-")}?tab=equations`);
    for (let step = 1; step <= 25; step += 1) {
      await page.getByRole("slider").fill(String(step));
      await expect(page.locator(".position")).toHaveText(`${step + 1} of 26`);
      expect.soft(await page.evaluate(illegible), `step ${step}`).toEqual([]);
    }
  });
}

test("on a phone, a learner's own move does not push the sentence down", async ({ page, visit }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(DUDENEYS);
  const controls = page.locator(".step-view-controls");
  const { height } = await controls.boundingBox();
  await button(page, "Name the square a").click();
  await expect(button(page, "Start again")).toBeVisible();
  expect((await controls.boundingBox()).height).toBe(height);
});

test("an equation that is tidy as it comes is said once", async ({ page, visit }) => {
  await visit(DUDENEYS);
  for (const square of "abcd") await button(page, `Name the square ${square}`).click();
  await page.getByRole("slider").fill("12");
  await expect(commentary(page)).toHaveText(/b = c \+ d\. That is an equation\.$/);
});
