// What a first visitor relies on, on any page: finding things, keeping work, and being understood.

import { DUDENEY, DUIJVESTIJN, FIGURE_ONE, button, enter, expect, headline, openMenu, perkins, tablecode, test } from "./site.mjs";

const entries = (page) => page.getByRole("navigation", { name: "Pages" }).getByRole("link");
const field = (page, name) => page.getByRole("textbox", { name, exact: true });

test("each page has its own entry and title, and all the entries fit a small phone", async ({ page, visit }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await visit();
  await button(page, "Pick for a plate").click();
  await expect(entries(page)).toHaveText(["Browse", "Fewest squares", "Play", "Open a code", "Solve a graph", "Learn", "Numbers", "Plate 1"]);
  const titles = new Set();
  await page.evaluate(() => scrollTo(0, 0));
  for (const entry of await entries(page).all()) {
    await expect(entry).toBeInViewport({ ratio: 1 });
    await entry.click();
    await expect(page.locator("nav [aria-current=page]")).toHaveText(await entry.textContent());
    titles.add(await page.title());
  }
  expect(titles.size).toBe(8);
});

test("the oblong of an edited graph, or of a failed search, has a link to its page", async ({ page, visit }) => {
  await visit("#/search?mode=edit&edits=flip-a-e");
  await page.getByRole("link", { name: "Open this tiling" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("rectangle");
  await visit("#/search");
  await openMenu(page, "Other graphs");
  await button(page, "Next that fails").click();
  await expect(page).toHaveURL(/search\/graph/);
  await page.keyboard.press("End");
  await expect(page.getByRole("link", { name: "Open this tiling" })).toBeVisible();
});

test("picks last through other pages and a reload, and a turned quilt is the same pick", async ({ page, visit }) => {
  const pick = button(page, "Pick for a plate");
  await visit(`#/order/8?quilt=${FIGURE_ONE}`);
  await pick.click();
  await button(page, "Rotate").click();
  await expect(button(page, "Take off the plate")).toBeVisible();
  await entries(page).getByText("Fewest").click();
  await pick.click();
  await page.reload();
  await entries(page).getByText("Browse").click();
  await expect(page.getByRole("option", { name: /, picked$/ })).toHaveText("13");
  await entries(page).getByText("Plate 2").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("A plate of 2 dissections");
  await button(page, "Clear the picks").click();
  await expect(entries(page)).toHaveCount(7);
  await button(page, "Undo").click();
  await expect(entries(page).last()).toHaveText("Plate 2");
});

test("the header leads back to a game, and to a plate's settings", async ({ page, visit }) => {
  const game = "#/play/9?squares=0.0.5";
  await visit(game);
  await entries(page).getByText("Browse").click();
  await button(page, "Pick for a plate").click();
  await entries(page).getByText("Plate").click();
  await button(page, "Journal").click();
  await entries(page).getByText("Play").click();
  await expect(page).toHaveURL((url) => url.hash === game);
  await entries(page).getByText("Plate").click();
  await expect(button(page, "Journal")).toHaveAttribute("aria-pressed", "true");
});

test("an example does not lose a text, and a bad code does not hide the only good one", async ({ page, visit }) => {
  const text = `${DUDENEY}\n4 2 2 1 1 1 2`;
  await visit("#/open");
  await page.getByRole("textbox", { name: "Paste a code" }).fill(text);
  await button(page, "Letters").click();
  await page.goBack();
  await expect(page.getByRole("textbox", { name: "Paste a code" })).toHaveValue(text);
  await expect(page.locator("#quilt-0")).toHaveAttribute("aria-selected", "false");
  await page.locator("#quilt-0").click();
  await expect(tablecode(page)).toHaveText(DUDENEY);
});

test("a file, a long paste and the chosen quilt last through a reload and Back", async ({ page, visit }) => {
  const list = perkins(["enumerate", "12"]);
  const openers = [
    () => page.locator("input[type=file]").setInputFiles({ name: "twelve.txt", mimeType: "text/plain", buffer: list }),
    () => page.locator("textarea").fill(list.toString()),
  ];
  for (const open of openers) {
    await visit("#/open");
    await open();
    await page.locator("#quilt-3").click();
    const chosen = list.toString().split("\n")[3];
    await page.getByRole("link", { name: "Export…" }).click();
    await page.reload();
    await page.goBack();
    await expect(page.getByText("Read 657 dissections")).toBeVisible();
    await expect(tablecode(page)).toHaveText(chosen);
    await expect(page.locator("#quilt-3")).toHaveAttribute("aria-selected", "true");
  }
});

test("Back returns to an arrangement, with its width", async ({ page, visit }) => {
  await visit("#/open?text=1,2,2,1,1,1,3,1,1,1");
  await enter(page, "Width", "6");
  await page.locator("#quilt-1").click();
  await expect(page).toHaveURL(/quilt=/);
  const chosen = await tablecode(page).textContent();
  await page.getByRole("link", { name: "Export…" }).click();
  await page.goBack();
  await expect(field(page, "Width")).toHaveValue("6");
  await expect(tablecode(page)).toHaveText(chosen);
});

test("the arrows pass through a repeated code", async ({ page, visit }) => {
  const codes = [DUDENEY, "4 2 2 1 1 1 1", DUDENEY, DUDENEY, DUIJVESTIJN];
  await visit(`#/open?text=${encodeURIComponent(codes.join("\n"))}`);
  await page.locator("#quilt-0").click();
  for (let position = 1; position < codes.length; position++) {
    await page.keyboard.press("ArrowRight");
    await expect(tablecode(page)).toHaveText(codes[position]);
    await expect(page.locator(`#quilt-${position}`)).toHaveAttribute("aria-selected", "true");
  }
});

test("every field marks a value that it refuses, until that is mended or cleared", async ({ page, visit }) => {
  for (const [fragment, opener, name, typed, inForce] of [
    ["#/order/13", "Filter", "Side", "20 or more", "20-"],
    ["#/order/13", "Filter", "Crosses", ">=2", "2-"],
    ["#/order/13", "More", "Number", "1,000", "1,000"],
    ["#/side/13", "", "Side", "17 by 16", "17 × 16"],
    ["#/play/13", "", "Side", "17 by 16", "17x16"],
    ["#/numbers", "", "Side", "10^3", "1,000"],
    ["#/open?text=1,2,2,1,1,1,3,1,1,1", "", "Width", " 4", "4"],
    [`#/quilt/${FIGURE_ONE}?tab=export`, "More settings", "Width (mm)", "80mm", "80"],
    [`#/quilt/${FIGURE_ONE}?tab=export`, "More settings", "Width (mm)", "3 in", "76.2"],
    [`#/quilt/${FIGURE_ONE}?tab=export`, "More settings", "Font (pt)", "12,5", "12.5"],
  ]) {
    await page.goto("about:blank");
    await visit(fragment);
    if (fragment === "#/order/13") await expect(headline(page)).toHaveText("2,277 quilts");
    if (opener) await page.getByText(opener, { exact: true }).click();
    for (const remedy of [typed, ""]) {
      await enter(page, name, "what?");
      await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
      const [box, message] = await Promise.all([field(page, name), page.locator(".refusal")].map((it) => it.boundingBox()));
      expect(message.y - box.y - box.height, name).toBeLessThan(30);
      await enter(page, name, remedy);
      await expect(page.locator(".refusal")).toHaveCount(0);
      if (remedy) await expect(field(page, name)).toHaveValue(inForce);
    }
  }
});

test("the perfect square of order 21 says that no other has its sizes", async ({ page, visit }) => {
  await visit(`#/order/21?kind=perfect&quilt=${DUIJVESTIJN.replaceAll(" ", "-")}`);
  await expect(page.locator(".distinction")).toContainText("No other has its sizes.");
});

test("Browse by keys: the orders are one tab stop, Esc closes Filter, and any alphabet will do", async ({ page, context, visit }) => {
  await visit();
  await button(page, "11").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(headline(page)).toHaveText("657 quilts");
  await page.keyboard.press("Tab");
  await expect(page.getByLabel("Show", { exact: true })).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.locator(".bars").click({ button: "right" });
  await field(page, "Side").press("Escape");
  await expect(button(page, "Filter")).toBeFocused();
  await expect(field(page, "Side")).toBeHidden();
  await expect(page).toHaveURL(/order\/12$/);

  const keyboard = await context.newCDPSession(page);
  const CONTROL = 2;
  await keyboard.send("Input.dispatchKeyEvent", { type: "keyDown", key: "ы", code: "KeyS" });
  await expect(page.getByLabel("Spread")).toBeChecked();
  await visit("#/play/5");
  await button(page, "Fill the rest").click();
  await keyboard.send("Input.dispatchKeyEvent", { type: "keyDown", key: "я", code: "KeyZ", modifiers: CONTROL });
  await expect(page).toHaveURL(/play\/5$/);
});

test("a table that is slow to come has a sign", async ({ page, context, visit }) => {
  const held = new Promise((resolve) => context.route("**/fewest-*.bin", resolve));
  await visit("#/side/266");
  await expect(page.getByText("Fetching the table")).toBeVisible();
  await (await held).continue();
  await expect(page.locator(".verdict")).toContainText("22 squares");
  await expect(page.getByText("Fetching the table")).toHaveCount(0);
});

test("before the code has come there is a quilt and true progress, and no module is fetched twice", async ({ page, context, site }) => {
  const fetched = [];
  context.on("request", (request) => request.url().endsWith(".wasm") && fetched.push(request.url().split("/").at(-1)));
  const held = new Promise((resolve) => context.route("**/page_bg.wasm", resolve));
  await page.goto(site, { waitUntil: "commit" });
  await expect(page.locator("#loading .vertices text")).toHaveCount(11);
  await expect(page.getByText("no common factor")).toBeVisible();
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.position)).toBeGreaterThan(0);
  await (await held).continue();
  await expect(headline(page)).toHaveText("183 quilts");
  expect(fetched.sort()).toEqual(["page_bg.wasm", "worker_bg.wasm"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true });

  test("the first tap after typing a filter counts, though the page moves", async ({ page, visit }) => {
    await visit("#/order/12");
    await expect(headline(page)).toHaveText("657 quilts");
    await button(page, "Filter").tap();
    await field(page, "Side").fill("15+");
    await page.locator("#quilt-1").tap();
    await expect(page).toHaveURL(/side=15-/);
    await field(page, "Side").fill("16+");
    await button(page, "Clear filters").tap();
    await expect(page).toHaveURL(/order\/12$/);
    await field(page, "Side").fill("nonsense");
    await page.getByLabel("Optimal only").tap();
    await expect(page).toHaveURL(/optimal=1/);
  });

  test("a tap on the plot brings its answer into view", async ({ page, visit }) => {
    await visit("#/numbers");
    await expect(page.locator(".answer")).toBeVisible();
    await page.locator(".plot").evaluate((plot) => plot.scrollIntoView({ block: "center" }));
    await page.locator(".plot").tap();
    await expect(page.locator(".verdict")).toBeInViewport({ ratio: 1 });
  });

  test("on Learn's board a slanting drag draws a square, and a swipe scrolls", async ({ page, context, visit }) => {
    await visit("#/learn");
    const device = await context.newCDPSession(page);
    const drag = async (from, by) => {
      const box = await page.locator(".cells").boundingBox();
      const at = (share) => [{ x: box.x + box.width * (from[0] + share * by[0]), y: box.y + box.height * (from[1] + share * by[1]) }];
      for (let step = 0; step <= 8; step++) await device.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints: at(step / 8) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await page.locator(".cells").scrollIntoViewIfNeeded();
    const top = await page.evaluate(() => scrollY);
    await drag([0.5, 0.55], [-0.35, -0.45]);
    await expect(page.locator(".board .outlines rect")).toHaveCount(1);
    expect(await page.evaluate(() => scrollY)).toBe(top);
    await drag([0.9, 0.9], [0.02, -0.6]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
    await expect(page.locator(".board .outlines rect")).toHaveCount(1);
  });
});
