import { DUDENEY, FIGURE_ONE, button, download, enter, expect, perkins, tablecode, test } from "./site.mjs";

const edge = (page, key) => page.locator(`.scene g[data-is^="${key} "]:not(.by-hand *)`).first();

test("a square lights its vertex and edges, and an edge its squares", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}`);
  await page.getByRole("img", { name: /^Square a:/ }).hover({ position: { x: 15, y: 15 } });
  await expect(page.locator(".vertices .lit")).toHaveText("3");
  await expect(page.locator(":is(.north-south-edges, .west-east-edges) .lit")).toHaveCount(6);
  await page.getByRole("img", { name: /^Square h:/ }).focus();
  await expect(page.locator(":is(.north-south-edges, .west-east-edges) .lit")).toHaveCount(4);
  await edge(page, "e4-6").hover();
  await expect(page.locator(".fills .lit")).toHaveCount(2);
});

test("a cross cycles through its four resolutions, by pointer and by keyboard", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}`);
  const cross = page.getByRole("button", { name: /^Cross/ });
  await expect(cross).toHaveAccessibleName(/North-South from c to f/);
  await cross.click();
  await expect(cross).toHaveAccessibleName(/West-East from f to c/);
  await expect(page).toHaveURL(/crosses=1/);
  await cross.focus();
  for (const resolution of [/North-South from e to g/, /West-East from e to g/, /North-South from c to f/]) {
    await page.keyboard.press("Enter");
    await expect(cross).toHaveAccessibleName(resolution);
  }
});

test("it rotates, reflects and copies", async ({ page, context, visit }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(`#/quilt/${FIGURE_ONE}`);
  await button(page, "Reflect").click();
  await expect(tablecode(page)).toHaveText("8 5 5 2 3 2 1 2 1 1 1");
  await page.keyboard.press("f");
  await button(page, "Rotate").click();
  await expect(page).toHaveURL(/quilt\/8-5-5-2-3-1-1-1-2-2-1\?crosses=3/);
  await button(page, "Copy the Bouwkamp code").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("(2,3)(1,1)(1,2,2)(1)");
});

test("Figure 1 has the paper's three systems, linked to the picture", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=equations&pocket=3`);
  // Expected: Wynn (2014), section 4.
  await expect(page.locator(".bracketed").first().locator("tr").nth(4)).toHaveText("N400−10−1111");
  for (const equation of ["p2 = 2/5", "p3 = 3/5", "p4 = 4/5", "Ld + Le + Lc = n", "La + Le + Lf = n", "xa + La = xb"]) {
    await expect(page.locator(".systems-columns li", { hasText: equation })).toHaveCount(1);
  }
  await expect(page.locator(".pocket .display")).toHaveText("Le + Lc = Lf + Lg + Lh");
  await expect(page.locator(".pocket .west-east-edges .pinned")).toHaveCount(7);
  await page.locator("li", { hasText: "La + Le + Lf = n" }).hover();
  await expect(page.locator(".systems-figures .north-south-edges .lit")).toHaveCount(4);
  await edge(page, "e4-6").hover();
  await expect(page.locator("li.lit")).toHaveText("xa + La = xc");
});

test("very many traverses come a page at a time", async ({ page, visit }) => {
  await visit(`#/quilt/900-30-30${"-1".repeat(900)}?tab=equations`);
  const pager = page.locator(".pager", { has: button(page, "Next North-South traverses") });
  await expect(pager).toContainText(/1–10 of [\d,]{12,}/);
  await button(page, "Next North-South traverses").click();
  await expect(pager).toContainText("11–20");
  await expect(page.getByText("The matrices are shown up to order 40")).toBeVisible();
});

test("every format is the same file as the command line's, and the preview is that file", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export`);
  await button(page, "Journal").click();
  await page.getByText("More settings").click();
  await enter(page, "Width (mm)", "62.5");
  await enter(page, "Caption", "<img src=x onerror=alert(1)> 50% & $x$");
  await page.getByLabel("Labels", { exact: true }).selectOption("letters");
  await page.getByLabel("Orientation", { exact: true }).selectOption("turned 90°");
  await page.getByLabel("Unit grid").check();
  const settings = ["--preset", "journal", "--width", "62.5", "--labels", "letters", "--orientation", "90", "--grid", "on"];
  const drawn = (...format) => perkins(["draw", FIGURE_ONE, ...settings, "--caption", "<img src=x onerror=alert(1)> 50% & $x$", ...format]);
  const preview = () => page.locator(".sheet img").evaluate(async (image) => (await fetch(image.src)).text());
  await expect.poll(preview).toBe(drawn().toString());
  for (const [name, ...format] of [["SVG"], ["PDF", "--format", "pdf"],  ["TikZ", "--format", "tikz"], ["LaTeX document", "--standalone"], ["PNG", "--format", "png"]]) {
    await button(page, name).click();
    expect((await download(page, button(page, "Download"))).equals(drawn(...format)), name).toBe(true);
  }
  await enter(page, "Width (mm)", "wide");
  await expect(page.getByRole("alert")).toContainText("from 10 to 1000");
});

test("the embed code shows one figure in another page", async ({ page, visit, embed }) => {
  await visit(`#/quilt/${FIGURE_ONE}?labels=letters`);
  await page.getByText("Embed in a course page").click();
  const snippet = await page.locator("details code").textContent();
  expect(snippet).toContain('allow="clipboard-write"');
  const frame = await embed(snippet);
  await expect(frame.locator(".vertices text").first()).toHaveText("a");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await expect(frame.getByRole("button", { name: "Rotate" })).toBeInViewport();
});

test("stray text in a link does not reach the embed code", async ({ page, visit, site }) => {
  await visit("#/quilt/1-1-1-1/%22x?%22=%22");
  await expect(page.locator("details code")).toContainText(`<iframe src="${site}#/quilt/1-1-1-1?embed=1" title=`);
});

test("a quilt is sought in its order only if the page lists that order", async ({ page, visit }) => {
  const link = page.getByRole("link", { name: "Find it in its order" });
  await visit(`#/quilt/25-5-5${"-1".repeat(25)}`);
  await expect(page.locator(".summary")).toBeVisible();
  await expect(link).toHaveCount(0);
  await visit(`#/quilt/${FIGURE_ONE}`);
  await link.click();
  await expect(page.locator(".thumbnail[aria-selected=true]")).toHaveText("5");
});

for (const viewport of [{ width: 1024, height: 768 }, { width: 1280, height: 720 }]) {
  test(`at a width of ${viewport.width}, Dudeney's systems have a whole matrix and every letter, clear of the pocket`, async ({ page, visit }) => {
    await page.setViewportSize(viewport);
    await visit(`#/quilt/${DUDENEY.replaceAll(" ", "-")}?tab=equations`);
    await expect(page.locator(".drawn-equation .vertices text")).toHaveCount(11);
    await page.locator(".systems").evaluate((systems) => systems.scrollIntoView());
    await expect(page.locator(".bracketed").first()).toBeInViewport({ ratio: 0.99 });
    await page.getByRole("link", { name: "Export this pocket" }).scrollIntoViewIfNeeded();
    const [figures, pocket] = await Promise.all([".systems-figures", ".pocket"].map((part) => page.locator(part).boundingBox()));
    expect(figures.y + figures.height).toBeLessThan(pocket.y);
  });
}
