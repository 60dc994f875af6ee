import { FIGURE_ONE, button, download, expect, test } from "./site.mjs";

const commentary = (page) => page.locator(".commentary");
const position = (page) => page.locator(".position");
const shown = (page) => page.evaluate(() => [".commentary", ".matrix", ".tree", ".sketch .edges"].map((part) => document.querySelector(part).innerHTML.replaceAll("<!---->", "")));

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("Figure 1 goes from the first step to the solution, and back through the same states", async ({ page, visit }) => {
  await visit(`#/search/${FIGURE_ONE}`);
  await expect(position(page)).toHaveText(/^Step 0 of/);
  const states = [await shown(page)];
  while (!states.at(-1)[0].includes("A solution")) {
    await page.keyboard.press("ArrowRight");
    await expect(position(page)).toContainText(`Step ${states.length} of`);
    states.push(await shown(page));
  }
  const sentences = states.map((state) => state[0]).join();
  for (const words of ["Given:", "Forced", "A guess", "triangle rule", "out of range", "Backtrack", "redundant", "common denominator, 5"]) {
    expect(sentences).toContain(words);
  }
  await expect(page.locator(".sketch .fills rect")).toHaveCount(8);
  await expect(page.locator(".matrix tbody tr")).toHaveCount(24);
  const overflow = (element) => Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth);
  expect([await page.locator("html").evaluate(overflow), await page.locator(".matrix").evaluate(overflow)]).toEqual([0, 0]);

  for (let step = states.length - 2; step >= 0; step -= 1) {
    await page.keyboard.press("ArrowLeft");
    await expect(position(page)).toContainText(`Step ${step} of`);
    expect(await shown(page)).toEqual(states[step]);
  }
});

test("it plays, jumps, scrubs, follows the tree, and keeps its step in the link", async ({ page, visit }) => {
  await visit("#/search");
  await expect(position(page)).toHaveText(/^Step 0 of/);
  await page.keyboard.press("Space");
  await expect(position(page)).toHaveText(/^Step [2-9] of/);
  await page.keyboard.press("Space");
  await expect(button(page, "Play")).toBeVisible();
  await button(page, "Next backtrack").click();
  await expect(commentary(page)).toContainText("Backtrack");
  await page.locator(".tree [role=button]", { has: page.locator(".out-of-range") }).click();
  await expect(commentary(page)).toContainText("out of range");
  await button(page, "Next solution").click();
  await expect(commentary(page)).toContainText("a quilt of side 5");
  await page.getByRole("slider").fill("40");
  await button(page, "Skip the arithmetic").click();
  await expect(commentary(page)).toContainText(/Forced|A guess|rule/);
  const [step, state] = [/\d+/.exec(await position(page).textContent())[0], await shown(page)];
  await expect(page).toHaveURL(new RegExp(`step=${step}$`));
  await page.reload();
  await expect(position(page)).toContainText(`Step ${step} of`);
  expect(await shown(page)).toEqual(state);
});

test("rows and columns light the graph, and the reverse", async ({ page, visit }) => {
  await visit("#/search?step=60");
  await page.locator(".matrix tbody tr", { hasText: "a→b" }).hover();
  await expect(page.locator(".sketch .vertices .lit")).toHaveText(["a", "b"]);
  await page.getByRole("columnheader", { name: /^L ?c$/ }).hover();
  await expect(page.locator(".sketch .vertices .lit")).toHaveText(["c"]);
  await page.locator(".sketch .vertices g", { hasText: "d" }).hover();
  await expect(page.locator(".matrix thead th.lit")).toHaveText(["xd", "yd", "Ld"]);
  await page.locator('.sketch g[data-is^="e4-5 "]').hover();
  await expect(page.locator(".matrix tbody tr.lit th")).toHaveText("a→b");
  await button(page, "Equations").click();
  await expect(page.locator(".matrix tbody tr", { hasText: "a→b" })).toContainText("La + Lb = 1");
});

test("a failing graph runs out of choices", async ({ page, visit }) => {
  await visit("#/search");
  await page.getByLabel("Graph", { exact: true }).selectOption("10");
  await expect(page.locator(".picker")).toContainText("of 16,534");
  await button(page, "Next that fails").click();
  await expect(page).not.toHaveURL(/number=1&/);
  await expect(position(page)).toHaveText(/^Step 0 of \d{2,}/);
  await button(page, "Next solution").click();
  await expect(commentary(page)).toContainText("this graph is no quilt’s");
  await expect(page.locator(".tree > div .solution")).toHaveCount(0);
});

test("a very long search can be entered anywhere", async ({ page, visit }) => {
  await visit(`#/search/16-4-4${"-1".repeat(16)}?step=200000`);
  await expect(position(page)).toContainText("Step 200,000 of");
  await page.keyboard.press("ArrowLeft");
  await expect(position(page)).toContainText("Step 199,999 of");
  await expect(page.locator(".tree")).toContainText("earlier nodes not shown");
});

test("the learner is corrected, hinted, and reaches the quilt", async ({ page, visit }) => {
  await visit("#/search?mode=try");
  await button(page, "b is above a").click();
  await expect(commentary(page)).toContainText("breaks the triangle rule");
  await expect(page.locator(".sketch .f-warning")).toHaveCount(1);
  await button(page, "Hint").click();
  await expect(commentary(page)).toContainText("a is left of b");
  await page.getByRole("button", { name: "Edge between a and e" }).click();
  await button(page, "a is above e").click();
  await expect(page.locator(".matrix tbody tr", { hasText: "a↓e" })).toHaveCount(1);
  await button(page, "Undo").click();
  await expect(page.locator(".matrix tbody tr", { hasText: "a↓e" })).toHaveCount(0);

  // The contacts of the paper's Figure 1.
  const truths = /^(a is above [de]|b is above c|c is above [fgh]|e is above f|a is left of [bc]|d is left of [ef]|e is left of c|f is left of g|g is left of h)$/;
  for (let move = 1; move <= 14; move += 1) {
    await page.locator(".options").getByRole("button", { name: truths }).click();
    await expect(page).toHaveURL(new RegExp(`moves=(\\d+[NESW]){${move}}$`));
  }
  await expect(commentary(page)).toContainText("a quilt of side 5");
});

test("a step exports as a figure and as LaTeX, and embeds", async ({ page, visit, embed }) => {
  await visit("#/search?step=60");
  await button(page, "Export…").click();
  expect((await download(page, button(page, "Download"))).toString()).toContain('<g id="edges">');
  expect((await download(page, button(page, "Download the matrix"))).toString()).toMatch(/begin\{array\}.*x_\{a\} & x_\{b\}/s);
  const snippet = await page.locator("dialog .code-line code").textContent();
  await expect((await embed(snippet)).locator(".position")).toContainText("Step 60 of");
});

test("Learn has nine live steps, and opens into Search", async ({ page, visit }) => {
  const next = () => page.getByRole("link", { name: /^Next:/ }).click();
  await visit("#/learn");
  await page.getByLabel("Side", { exact: true }).fill("13");
  await expect(page.locator(".verdict")).toHaveText("Side 13 needs 11 squares, in 1 way.");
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
  await button(page, "b is left of a").click();
  await expect(commentary(page)).toContainText("vertex rule");
  await next();
  await page.locator("li", { hasText: "xa + La = xb" }).hover();
  await expect(page.locator(".west-east-edges .lit")).toHaveCount(1);
  await next();
  await button(page, "Next solution").click();
  await expect(commentary(page)).toContainText("a quilt of side 2");
  await next();
  await expect(commentary(page)).toContainText("A guess");
  await button(page, "Next backtrack").click();
  await button(page, "Step back").click();
  await expect(commentary(page)).toContainText("Dead end");
  await next();
  await page.locator("li", { hasText: "p4 = 4/5" }).hover();
  await expect(page.locator(".fills .lit")).toHaveCount(5);
  await next();
  await expect(page.getByRole("heading", { name: "From graph to quilt" })).toBeVisible();
});
