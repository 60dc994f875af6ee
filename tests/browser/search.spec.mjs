import { DUIJVESTIJN, FIGURE_ONE, button, download, expect, openMenu, test } from "./site.mjs";

const commentary = (page) => page.locator(".commentary");
const position = (page) => page.locator(".position");
const shown = (page) => page.evaluate(() => [".commentary", ".algebra", ".matrix", ".sketch .edges", ".settling .scene"].map((part) => document.querySelector(part)?.innerHTML.replaceAll("<!---->", "")));

const barEnds = (page) => page.locator(".balance .bar").evaluateAll((bars) => bars.map((bar) => bar.style.getPropertyValue("--end")));

/** Makes forced moves until the attempt can go no further. */
async function playForcedMoves(page) {
  const forced = button(page, "Make the forced move");
  while (await forced.isEnabled()) {
    const before = await commentary(page).textContent();
    await forced.click();
    await expect(commentary(page)).not.toHaveText(before);
  }
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const [noun, query, most] of [["Move", "", 50], ["Step", "?arithmetic=1", 170]]) test(`Figure 1 goes ${noun} by ${noun} to the solution, and back through the same states`, async ({ page, visit }) => {
  await visit(`#/search/${FIGURE_ONE}${query}`);
  await expect(position(page)).toContainText(`${noun} 0 of`);
  const states = [await shown(page)];
  while (!states.at(-1)[0].includes("A solution")) {
    await page.keyboard.press("ArrowRight");
    await expect(position(page)).toContainText(`${noun} ${states.length} of`);
    states.push(await shown(page));
  }
  expect(states.length).toBeLessThan(most);
  const sentences = states.map((state) => state[0]).join();
  for (const words of ["Given:", "Forced", "A guess", "triangle rule", "out of range", "Backtrack", "redundant", "common denominator, 5"]) {
    expect(sentences).toContain(words);
  }
  await expect(page.locator(".sketch .fills rect")).toHaveCount(8);
  await expect(page.locator(".matrix-row .solved-value")).toHaveText(["La = 3", "Lb = 2", "Lc = 2", "Ld = 2", "Le = 1", "Lf = 1", "Lg = 1", "Lh = 1"]);
  const overflow = (element) => Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth);
  expect([await page.locator("html").evaluate(overflow), await page.locator(".matrix").evaluate(overflow)]).toEqual([0, 0]);

  for (let step = states.length - 2; step >= 0; step -= 1) {
    await page.keyboard.press("ArrowLeft");
    await expect(position(page)).toContainText(`${noun} ${step} of`);
    expect(await shown(page)).toEqual(states[step]);
  }
});

test("Space plays a move at once and then one a second, and pauses", async ({ page, visit }) => {
  await page.clock.install();
  await visit("#/search");
  await expect(position(page)).toHaveText(/^Move 0 of/);
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.keyboard.press("Space");
  await page.clock.runFor(3_500);
  await expect(position(page)).toHaveText(/^Move 4 of/);
  await page.keyboard.press("Space");
  await expect(button(page, "Play")).toBeVisible();
  await page.clock.runFor(3_000);
  await expect(position(page)).toHaveText(/^Move 4 of/);
});

test("it jumps, scrubs, follows the tree, and keeps its step in the link", async ({ page, visit }) => {
  await visit("#/search");
  await expect(position(page)).toHaveText(/^Move 0 of/);
  await button(page, "Next backtrack").click();
  await expect(commentary(page)).toContainText("Dead end");
  await expect(page.locator(".settling .flaws")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(commentary(page)).toContainText("Backtrack");
  await page.keyboard.press("PageUp");
  await expect(commentary(page)).toContainText("Dead end");
  await page.keyboard.press("Home");
  await button(page, "Next solution").click();
  await button(page, "Search tree").click();
  await page.locator(".tree [role=button]", { has: page.locator(".out-of-range") }).click();
  await expect(commentary(page)).toContainText("out of range");
  await button(page, "Next solution").click();
  await expect(commentary(page)).toContainText("a quilt of side 5");
  await page.getByRole("slider").fill("40");
  await expect(commentary(page)).toContainText(/Forced|A guess|rule/);
  const [step, place, state] = [await page.getByRole("slider").inputValue(), await position(page).textContent(), await shown(page)];
  await expect(page).toHaveURL(new RegExp(`step=${step}$`));
  await page.reload();
  await expect(position(page)).toHaveText(place);
  expect(await shown(page)).toEqual(state);
});

test("rows and columns light the graph, and a row reads as its equation", async ({ page, visit }) => {
  await visit("#/search?step=147");
  await page.locator(".sketch .vertices g", { hasText: "d" }).hover();
  await expect(page.locator(".heads .lit")).toHaveText(["d"]);
  await page.locator(".matrix-row").first().hover();
  await expect(page.locator(".in-play dd")).toHaveText(["La + Lb = 1"]);
  await expect(page.locator(".sketch .edges .lit")).toHaveCount(3);
  await expect(page.locator(".settling .squares .pinned")).toHaveCount(2);
  await page.locator('.settling .squares [data-is="v5"]').hover();
  await expect(page.locator(".sketch .vertices .lit")).toHaveText(["b"]);
});

test("the whole matrix takes the stage, and follows the row in play", async ({ page, visit }) => {
  await visit(`#/search/${DUIJVESTIJN.replaceAll(" ", "-")}?step=4000`);
  await button(page, "Whole matrix").click();
  await expect(page.locator(".heads b")).toHaveCount(63);
  await expect(page.locator(".sketch")).toHaveCount(0);
  for (let press = 0; press < 6; press += 1) {
    const before = await position(page).textContent();
    await page.keyboard.press("ArrowRight");
    await expect(position(page)).not.toHaveText(before);
    for (const pivot of await page.locator(".active .pivot").all()) await expect(pivot).toBeInViewport();
  }
  await page.reload();
  await button(page, "Block of sizes").click();
  await expect(page.locator(".heads b")).toHaveCount(21);
});

test("on a phone, the whole matrix of a solution shows its constants", async ({ page, visit }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit("#/search?large=matrix&step=167");
  await page.locator(".matrix-room").scrollIntoViewIfNeeded();
  await expect(page.locator(".matrix-row .constant").last()).toBeInViewport({ ratio: 0.99 });
});

test("an attempt comes back after Start again, and after an edit that is undone", async ({ page, visit }) => {
  await visit("#/search?mode=try&moves=1E4S");
  await button(page, "Start again").click();
  await expect(commentary(page)).toContainText("are given");
  await page.goBack();
  await expect(commentary(page)).toContainText("a is above d");
  await button(page, "Edit the graph").click();
  await page.getByRole("button", { name: "Edge between a and e" }).press("Enter");
  await button(page, "Undo").click();
  await button(page, "Try it yourself").click();
  await expect(commentary(page)).toContainText("a is above d");
});

test("a reduced row lights the edges that it came from, and is two equal bars", async ({ page, visit }) => {
  await visit("#/search?step=60&view=equations");
  await page.locator(".matrix li", { hasText: /^La \+ Lb = 1/ }).hover();
  // West to a, a to b, and b to East.
  await expect(page.locator(".sketch .edges .lit")).toHaveCount(3);
  await expect(page.locator(".balance .piece")).toHaveText(["La", "Lb", "1"]);
  await expect(page.locator(".settling .dimension-names")).toContainText(/La.*Lb/s);
  const [first, second] = await barEnds(page);
  expect(first).toBe(second);
});

test("a contradiction is two bars that differ", async ({ page, visit }) => {
  await visit("#/search?step=178");
  await expect(commentary(page)).toContainText("a cannot sit on top of c");
  await expect(page.locator(".balance")).toHaveClass(/is-false/);
  const [first, second] = await barEnds(page);
  expect(first).not.toBe(second);
});

test("a loose square can be dragged, but only as its rows allow", async ({ page, visit }) => {
  const square = page.locator('.settling .squares [data-is="v4"]');
  /** How far square a's corner and side have changed, while it is held towards the middle. */
  const drag = async () => {
    const before = await square.boundingBox();
    await square.hover();
    await page.mouse.down();
    await page.mouse.move(before.x + before.width / 2 + 70, before.y + before.height / 2 + 25);
    await expect.poll(() => square.boundingBox()).not.toEqual(before);
    const held = await square.boundingBox();
    await page.mouse.up();
    await expect.poll(() => square.boundingBox()).toEqual(before);
    return ["x", "y"].map((axis) => Math.abs(held[axis] - before[axis]) > 2);
  };
  await visit("#/search");
  for (const [left, moves] of [[24, [true, true]], [23, [true, false]], [22, [false, false]]]) {
    await expect(page.locator(".settling figcaption")).toContainText(`${left} freedoms left`);
    expect(await drag()).toEqual(moves);
    await button(page, "Step forward").click();
  }
});

for (const [next, ending] of [["Next that fails", /rectangle, not a square/], ["Next that loses a square", /shrinks? to nothing/]]) {
  test(`“${next}” finds a graph that runs out of choices in that way`, async ({ page, visit }) => {
    await visit("#/search");
    await openMenu(page, "Other graphs");
    await page.getByRole("combobox", { name: "Graph" }).selectOption({ label: "order 10" });
    await expect(page.locator(".picker")).toContainText("of 16,534");
    await button(page, next).click();
    await expect(page).not.toHaveURL(/number=1&/);
    await expect(position(page)).toHaveText(/^Move 0 of \d{2,}/);
    await page.keyboard.press("Escape");
    await button(page, "Next solution").click();
    await expect(commentary(page)).toContainText(ending);
    await button(page, "Search tree").click();
    await expect(page.locator(".tree-diagram .solution")).toHaveCount(0);
    await expect(page.locator(".settling .frame text")).toHaveCount(2);
  });
}

test("a step that takes some finding says so", async ({ page, visit }) => {
  await visit(`#/search/16-4-4${"-1".repeat(16)}`);
  await expect(position(page)).toHaveText(/^Move 0 of/);
  await position(page).evaluate((element) => new MutationObserver(() => (window.wasBusy ||= element.ariaBusy === "true")).observe(element, { attributes: true }));
  await visit(`#/search/16-4-4${"-1".repeat(16)}?step=200000&arithmetic=1`);
  await expect(position(page)).toContainText("Step 200,000 of");
  expect(await page.evaluate(() => window.wasBusy)).toBe(true);
});

test("a very long search can be entered anywhere", async ({ page, visit }) => {
  await visit(`#/search/16-4-4${"-1".repeat(16)}?step=200000&arithmetic=1&large=tree`);
  await expect(position(page)).toContainText("Step 200,000 of");
  await page.keyboard.press("ArrowLeft");
  await expect(position(page)).toContainText("Step 199,999 of");
  await expect(page.locator(".tree")).toContainText("earlier nodes not shown");
});

test("the learner is corrected, hinted, and reaches the quilt", async ({ page, visit }) => {
  await visit("#/search?mode=try");
  await button(page, "b is above a").click();
  await button(page, "Undo").click();
  await expect(commentary(page)).toContainText("Took back “b above a”");
  await button(page, "b is above a").click();
  await expect(commentary(page)).toContainText("breaks the triangle rule");
  await expect(page.locator(".sketch .f-warning")).toHaveCount(1);
  await button(page, "Hint").click();
  await expect(commentary(page)).toContainText("a is left of b");
  await page.getByRole("button", { name: "Edge between a and e" }).click();
  await button(page, "a is above e").click();
  await button(page, "Whole matrix").click();
  await expect(page.locator(".matrix")).toContainText("12 of 24 rows");
  await button(page, "Undo").click();
  await expect(commentary(page)).toContainText("Undid “a above e”");
  await expect(page.locator(".matrix")).toContainText("11 of 24 rows");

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
  await openMenu(page, "More");
  await button(page, "Export…").click();
  expect((await download(page, button(page, "Download"))).toString()).toMatch(/<g id="edges">.*<g id="squares">/s);
  await button(page, "Squares alone").click();
  expect((await download(page, button(page, "Download"))).toString()).not.toContain('<g id="edges">');
  expect((await download(page, button(page, "Download the matrix"))).toString()).toMatch(/begin\{array\}.*a & b & c/s);
  const snippet = await page.locator("dialog .code-line code").textContent();
  const place = await position(page).textContent();
  await expect((await embed(snippet)).locator(".position")).toHaveText(place);
});

test("equations and their values are scaled together", async ({ page, visit }) => {
  await visit("#/search?step=167&view=equations&large=matrix");
  await expect(page.locator(".matrix")).toContainText("xb + Lb = 5");
});

test("squares glide to each new equation, unless motion is reduced", async ({ page, visit }) => {
  /** How many different pictures one step passes through, and the last of them. */
  const frames = async () => {
    await page.goto("about:blank");
    await visit("#/search");
    await expect(position(page)).toHaveText(/^Move 0 of/);
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.keyboard.press("ArrowRight");
    await expect(position(page)).toHaveText(/^Move 1 of/);
    const pictures = [];
    for (let frame = 0; frame < 10; frame += 1) {
      pictures.push(await page.locator(".settling .squares").innerHTML());
      await page.clock.runFor(100);
    }
    await page.clock.resume();
    return { count: new Set(pictures).size, last: pictures.at(-1) };
  };
  await page.clock.install();
  const still = await frames();
  await page.clock.setSystemTime(Date.now());
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const moving = await frames();
  expect(still.count).toBe(1);
  expect(moving.count).toBeGreaterThan(4);
  expect(moving.last).toBe(still.last);
});

test("a failed guess is taken back, shown in the tree, and not offered again", async ({ page, visit }) => {
  await visit("#/search?mode=try&large=tree");
  await page.getByRole("button", { name: "Edge between e and f" }).click();
  await button(page, "Hint").click();
  await expect(commentary(page)).toContainText("the edge between e and f");
  await button(page, "e is left of f").click();
  await playForcedMoves(page);
  await expect(commentary(page)).toContainText("Dead end");
  await button(page, "Back to my last guess").click();
  await expect(commentary(page)).toContainText("Back to before your guess “e left of f”");
  await expect(page.locator(".options .failed")).toHaveText("e is left of f");
  await expect(page.locator(".tree-diagram [role=img]")).toHaveCount(3);
  await page.reload();
  await button(page, "Hint").click();
  await expect(commentary(page)).toContainText("e is above f");
  await expect(commentary(page)).not.toContainText("e is left of f");
});

test("forced moves into a dead end prove that there is no quilt", async ({ page, visit }) => {
  await visit("#/search/graph/befgd-acie-bdhi-aghc-abihf-aehg-afhd-cdgfei-bche?mode=try");
  await playForcedMoves(page);
  await expect(commentary(page)).toContainText("proves that this graph has no quilt");
  await button(page, "Show what this graph does tile").click();
  await expect(commentary(page)).toContainText("a 7 × 6 rectangle, not a square");
});

test("the viewer chooses the panes, and the pictures take the room", async ({ page, visit }) => {
  await visit("#/search?step=93");
  const width = async () => (await page.locator(".pictures").boundingBox()).width;
  const before = await width();
  await openMenu(page, "More");
  await page.getByRole("checkbox", { name: "Matrix" }).uncheck();
  await page.getByRole("checkbox", { name: "Tree" }).uncheck();
  await expect(page).toHaveURL(/hide=matrix\.tree/);
  await page.reload();
  await expect(page.locator(".sketch, .settling")).toHaveCount(2);
  await expect(page.locator(".matrix, .tree")).toHaveCount(0);
  expect(await width()).toBeGreaterThan(1.3 * before);
});

test("an exercise link names the bare graph, and hides Watch, hints and forced moves", async ({ page, visit }) => {
  await visit(`#/search/${FIGURE_ONE}?step=60&hide=graph`);
  await openMenu(page, "More");
  await button(page, "Export…").click();
  await page.locator(".exercise-link a").click();
  await expect(page).toHaveURL(/#\/search\/graph\/[a-z-]+\?mode=exercise$/);
  await expect(page.locator(".sketch .scene")).toBeVisible();
  await expect(page.locator("[class*=f-tint], [class*=f-veil], [style*='--tint']")).toHaveCount(0);
  await page.getByRole("button", { name: /^\w is above \w$/ }).first().click();
  await expect(page).toHaveURL(/moves=/);
  await expect(page.getByRole("button", { name: /Watch|Edit the graph|Hint|forced/ })).toHaveCount(0);
});
