import { button, expect, test } from "./site.mjs";

const commentary = (page) => page.locator(".commentary");

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("Learn has ten live steps, and opens into Search", async ({ page, visit }) => {
  const next = () => page.getByRole("link", { name: /^Next:/ }).click();
  await visit("#/learn");
  await page.getByLabel("Side", { exact: true }).fill("13");
  await expect(page.locator(".verdict")).toHaveText("Side 13 needs 11 squares with no common factor, in 1 way.");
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
  await next();
  await page.locator("li", { hasText: "xa + La = xb" }).hover();
  await expect(page.locator(".west-east-edges .lit")).toHaveCount(1);
  await next();
  await button(page, "Next solution").click();
  await expect(commentary(page)).toContainText("a quilt of side 2");
  await next();
  await expect(commentary(page)).toContainText("A guess");
  for (const words of ["Dead end", "Dead end", "after 2 dead ends"]) {
    await button(page, "Next backtrack").click();
    await expect(commentary(page)).toContainText(words);
  }
  await next();
  await page.locator("li", { hasText: "p4 = 4/5" }).hover();
  await expect(page.locator(".fills .lit")).toHaveCount(5);
  await next();
  await page.getByRole("button", { name: "Edge between c and d" }).press("Enter");
  await expect(page.locator(".challenge")).toContainText("Done!");
  await next();
  await expect(page.getByRole("heading", { name: "From graph to quilt" })).toBeVisible();
});

test("a clicker turns the pages, even from a slider", async ({ page, visit }) => {
  await visit("#/learn/vertices");
  await page.getByLabel("Forget the sizes").press("PageDown");
  await expect(page.locator("h1")).toHaveText("Two colours");
  await page.keyboard.press("PageUp");
  await expect(page.locator("h1")).toHaveText("Squares become vertices");
});
