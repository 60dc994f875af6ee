import { button, expect, test } from "./site.mjs";

const commentary = (page) => page.locator(".commentary");

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("Learn has ten live steps, and opens into Search", async ({ page, visit }) => {
  const next = () => page.getByRole("link", { name: /^Next:/ }).click();
  await visit("#/learn");
  await expect(page.getByRole("application", { name: "The board" })).toBeVisible();
  await next();
  await page.getByLabel("Forget the sizes").fill("100");
  await expect(page.locator(".fills")).toHaveCount(0);
  await next();
  await button(page, "West-East").click();
  await expect(page.locator(".north-south-edges")).toHaveCSS("opacity", "0.08");
  await next();
  await page.getByRole("button", { name: /^Cross/ }).click();
  await expect(page.getByText("Way 2 of 4: as if f is left of c.")).toBeVisible();
  await next();
  await expect(page.getByRole("img", { name: /meet at a T/ })).toBeVisible();
  await button(page, "b is left of a").click();
  await expect(commentary(page)).toContainText("vertex rule");
  await button(page, "a is left of b").click();
  await expect(commentary(page)).toHaveText(/^Forced by the vertex rule.*So a is left of b\.$/);
  await expect(page.locator(".task")).not.toContainText("Try a wrong one");
  await next();
  await page.getByRole("slider").press("End");
  await expect(commentary(page)).toContainText("13 across and 13 down");
  await next();
  await page.getByRole("slider").press("End");
  await expect(commentary(page)).toContainText("a quilt of side 5");
  await next();
  await expect(commentary(page)).toContainText("A guess");
  await button(page, "Step forward").click({ clickCount: 2 });
  await expect(commentary(page)).toContainText("Dead end");
  await page.getByRole("slider").press("End");
  await expect(commentary(page)).toContainText("a 13 × 14 rectangle");
  await next();
  await page.locator("li", { hasText: "p4 = 4/5" }).hover();
  await expect(page.locator(".fills .pinned")).toHaveCount(5);
  await expect(page.locator(".node-names text")).toHaveText(["p1", "p2", "p3", "p4", "p5"]);
  await next();
  await page.getByRole("button", { name: "Edge between c and d" }).press("Enter");
  await expect(page.locator(".challenge")).toContainText("Done!");
  await next();
  await expect(page.getByRole("heading", { name: "From graph to quilt" })).toBeVisible();
});

test("a clicker changes something at every press, through every figure's states and out of Learn", async ({ page, visit }) => {
  const shown = () => page.locator("main").innerHTML();
  await visit("#/learn");
  await page.getByRole("application").focus();
  const presses = new Map();
  while (page.url().includes("#/learn")) {
    const [lesson, before] = [await page.locator("h1").textContent(), await shown()];
    presses.set(lesson, (presses.get(lesson) ?? 0) + 1);
    await page.keyboard.press("PageDown");
    await expect.poll(shown, { message: `${lesson}, press ${presses.get(lesson)}` }).not.toBe(before);
  }
  expect(presses.size).toBe(10);
  expect(Math.min(...presses.values())).toBeGreaterThan(1);
  await expect(page.locator(".position")).toContainText("Move 0");
  await page.keyboard.press("PageUp");
  await expect(page.locator(".challenge")).toContainText(/side 13.*Done!/);
});

test("a clicker goes back into the last state of the step before", async ({ page, visit }) => {
  await visit("#/learn/failure");
  await expect(commentary(page)).toContainText("A guess");
  await page.keyboard.press("PageUp");
  await expect(commentary(page)).toContainText("a quilt of side 5");
});

test("a learner's work outlasts the clicker, other steps, Back and a reload", async ({ page, visit }) => {
  await visit("#/learn?board-5=0.0.3");
  await page.keyboard.press("PageDown");
  await expect(button(page, "Side 13")).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("link", { name: /The two rules/ }).click();
  await button(page, "a is left of b").click();
  await page.keyboard.press("PageDown");
  await expect(page.locator("h1")).toHaveText("Solving by hand");
  await page.getByRole("link", { name: /Change the graph/ }).click();
  await page.getByRole("button", { name: "Edge between c and d" }).press("Enter");
  await button(page, "2").click();
  await expect(page).toHaveURL(/frame=2/);
  await page.reload();
  await expect(button(page, "1 ✓")).toBeVisible();
  await page.goBack();
  await page.goBack();
  await expect(commentary(page)).toContainText("So a is left of b");
  await expect(page).toHaveURL(/board-5=0\.0\.3/);
});

test("an arrow key on a slider moves one frame", async ({ page, visit }) => {
  await visit("#/learn/elimination?frame=3");
  await page.getByRole("slider").press("ArrowRight");
  await expect(page.locator(".position")).toHaveText(/^5 of/);
});
