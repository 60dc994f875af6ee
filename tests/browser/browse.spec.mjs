import { test } from "./replies.mjs";
import { DUDENEY, FIGURE_ONE, button, download, enter, expect, headline, perkins, tablecode } from "./site.mjs";

const lines = (bytes) => bytes.toString().trim().split("\n").sort();

/** Opens one of the panels above the gallery, unless it is open. */
async function unfold(page, name) {
  const control = page.locator(".menu > button", { hasText: name });
  if ((await control.getAttribute("aria-expanded")) === "false") await control.click();
}

test("with no fragment, order 11 opens on Dudeney's quilt", async ({ page, visit }) => {
  await visit();
  await expect(headline(page)).toHaveText("183 quilts");
  await expect(tablecode(page)).toHaveText(DUDENEY);
  await expect(page.locator(".thumbnail[aria-selected=true]")).toHaveText("13");
});

test("the front page says what a quilt is, and gives the quilts the room", async ({ page, visit }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await visit();
  await expect(page.locator(".thumbnail[aria-selected=true]")).toBeVisible();
  await expect(page.locator(".introduction")).toContainText("a square cut into smaller squares");
  const whollyInView = () =>
    page.locator(".gallery").evaluate((gallery) => {
      const bottom = Math.min(gallery.getBoundingClientRect().bottom, innerHeight);
      return [...gallery.querySelectorAll(".thumbnail")].filter((cell) => cell.getBoundingClientRect().bottom <= bottom).length;
    });
  await expect.poll(whollyInView).toBeGreaterThanOrEqual(24);
  await expect(page.locator("main :is(select, input[type=text]):visible")).toHaveAccessibleName("Show");
  await page.locator(".introduction").getByRole("link").click();
  await expect(page).toHaveURL(/#\/learn/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the selected quilt and the gallery are seen together, and a touch explains a term", async ({ page, visit }) => {
    await visit();
    await page.locator("#quilt-3").tap();
    await expect(page).toHaveURL(/quilt=/);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await expect(page.locator(".browse-figure .outlines")).toBeInViewport({ ratio: 1 });
    await expect(page.locator("#quilt-3")).toBeInViewport({ ratio: 0.99 });
    await page.locator(".term", { hasText: "imperfect" }).tap();
    await expect(page.getByRole("tooltip")).toContainText("the same size");
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await page.getByRole("combobox", { name: "Order" }).selectOption("9");
    await expect(headline(page)).toHaveText("16 quilts");
  });
});

test("terms explain themselves on hover and on focus", async ({ page, visit }) => {
  await visit();
  await page.getByText("Codes", { exact: true }).click();
  const tooltip = page.getByRole("tooltip");
  for (const [word, meaning] of [["compound", "smaller rectangle"], ["imperfect", "same size"], ["Tablecode", "each size"], ["Bouwkamp", "brackets"]]) {
    const term = page.locator(".term", { hasText: word });
    await term.hover();
    await expect(tooltip).toContainText(meaning);
    await page.mouse.move(0, 0);
    await expect(tooltip).toHaveCount(0);
    await term.focus();
    await expect(tooltip).toContainText(meaning);
    await page.keyboard.press("Escape");
    await expect(tooltip).toHaveCount(0);
  }
});

test("the filters in force stay in view, and each symmetry shows how many it would leave", async ({ page, visit }) => {
  const symmetries = lines(perkins(["enumerate", "12", "--side", "11", "--format", "csv"])).slice(0, -1).map((row) => row.split(",")[4]);
  const symmetric = symmetries.filter((symmetry) => symmetry !== "none").length;
  await visit("#/order/12?side=11&optimal=0");
  await expect(page.locator(".chip")).toHaveText(["side 11"]);
  await unfold(page, "Filter");
  const choice = page.getByLabel("Symmetry", { exact: true });
  await choice.selectOption(`any symmetry (${symmetric})`);
  await expect(headline(page)).toHaveText(`${symmetric} of 657 quilts`);
  await expect(choice).toContainText(`no symmetry (${symmetries.length - symmetric})`);
  await button(page, "Filter").click();
  await expect(choice).toHaveCount(0);
  await button(page, "Remove the filter: side 11").click();
  await expect(page.locator(".chip")).toHaveText(["any symmetry"]);
});

test("a side that the order lacks points to the order that has it", async ({ page, visit }) => {
  await visit("#/order/9?side=23");
  // Expected: Wynn (2014), Table 4.
  await expect(page.getByRole("note")).toContainText("Side 23 needs 13 squares.");
  await page.getByRole("link", { name: "Go to order 13" }).click();
  await expect(tablecode(page)).toHaveText(/^13 23 23 /);

  await visit("#/order/9?side=5000-");
  await expect(page.getByRole("note")).toContainText("The best that we know for side 5,000");
  await expect(page.getByRole("note").getByRole("link")).toHaveText(["See side 5,000"]);
  await visit("#/order/9?side=7&sizes=8");
  await expect(page.getByRole("note")).toContainText("Loosen one");
  await page.getByRole("link", { name: "Fewest squares" }).click();
  await expect(page.locator(".verdict")).toContainText("Side 13 needs 11 squares");
});

test("a newcomer finds order 12 by the paper's method, picks a quilt and saves it", async ({ page, visit }) => {
  await visit();
  await unfold(page, "More");
  await page.getByLabel("Method", { exact: true }).selectOption("Graphs (the paper’s)");
  await button(page, "12").click();
  await expect(headline(page)).toHaveText("657 quilts");
  // Expected: Wynn (2014), Table 2.
  await expect(page.locator(".funnel b")).toHaveText(["594,236", "1,584", "8,637", "657"]);
  await page.locator("#quilt-2").click();
  await expect(tablecode(page)).toHaveText(/^12 16 16 /);
  const code = await tablecode(page).textContent();
  await expect(page).toHaveURL(new RegExp(`quilt=${code.replaceAll(" ", "-")}`));
  await expect(page.locator(".browse-figure :is(.north-south-edges, .west-east-edges) > g")).toHaveCount(37);
  expect(await download(page, button(page, "Save SVG"))).toEqual(perkins(["draw", code]));
});

test("back, forward and reload restore the state", async ({ page, visit }) => {
  await visit("#/order/13");
  await expect(headline(page)).toHaveText("2,277 quilts");
  await unfold(page, "Filter");
  await enter(page, "Side", "20");
  await expect(headline(page)).toHaveText("44 of 2,277 quilts");
  await page.locator("#quilt-5").click();
  await expect(page).toHaveURL(/quilt=/);
  const code = await tablecode(page).textContent();
  await page.goBack();
  await page.goBack();
  await expect(headline(page)).toHaveText("2,277 quilts");
  await page.goForward();
  await page.goForward();
  await page.reload();
  await expect(tablecode(page)).toHaveText(code);
  await expect(page.locator("#quilt-5")).toHaveAttribute("aria-selected", "true");
});

test("each filter gives what the command line does", async ({ page, visit }) => {
  const rows = lines(perkins(["enumerate", "15", "--format", "csv"])).slice(0, -1).map((row) => row.split(","));
  for (const [filter, keeps] of [
    ["side=30-39", (row) => row[2] >= 30 && row[2] <= 39],
    ["symmetry=diagonal", (row) => row[4] === "diagonal"],
    ["symmetry=any", (row) => row[4] !== "none"],
    ["cross-count=4-", (row) => row[5] >= 4],
    ["kind=simple", (row) => row[6] === "true"],
    // Expected: Wynn (2014), Table 4.
    ["optimal=1", (row) => row[2] >= 30],
    ["sizes=11,11", (row) => row[0].split(" ").slice(3).filter((size) => size === "11").length >= 2],
  ]) {
    await visit(`#/order/15?${filter}`);
    const expected = rows.filter(keeps).map((row) => row[0]);
    await expect(headline(page)).toHaveText(`${expected.length.toLocaleString("en")} of 34,178 quilts`);
    await unfold(page, "Download");
    expect(lines(await download(page, button(page, "Tablecodes")))).toEqual(expected);
  }
});

test("the histogram filters, and the list can be sorted", async ({ page, visit }) => {
  await visit("#/order/12");
  await unfold(page, "Filter");
  await page.locator(".bars > div", { hasText: "16" }).click();
  await expect(headline(page)).toHaveText("9 of 657 quilts");
  await button(page, "Clear filters").click();
  await page.getByLabel("Sort by", { exact: true }).selectOption("smallest side");
  await expect(tablecode(page)).toHaveText(/^12 6 6 /);
});

test("Random reaches both ends of a filtered list, and the cards that it scrolls to have their graphs", async ({ page, visit }) => {
  const selected = page.locator(".thumbnail[aria-selected=true]");
  await visit("#/order/12?side=6");
  await expect(headline(page)).toHaveText("28 of 657 quilts");
  await unfold(page, "More");
  await page.getByLabel("Graphs", { exact: true }).check();
  for (const [draw, id] of [[0.999, "quilt-27"], [0, "quilt-0"], [0.5, "quilt-14"]]) {
    await page.evaluate((draw) => void (Math.random = () => draw), draw);
    await button(page, "Random").click();
    await expect(selected).toHaveId(id);
    await expect(selected).toBeInViewport({ ratio: 0.99 });
    await expect(selected.locator(".s-north-south")).toHaveCount(1);
  }
});

test("downloads in JSON and CSV hold the selection", async ({ page, visit }) => {
  await visit("#/order/15");
  await expect(headline(page)).toHaveText("34,178 quilts");
  await unfold(page, "Download");
  expect(JSON.parse(await download(page, button(page, "JSON")))).toHaveLength(34178);
  expect(lines(await download(page, button(page, "CSV")))).toEqual(lines(perkins(["enumerate", "15", "--format", "csv"])));
});

test("a download that is stopped saves nothing, even if another starts at once", async ({ page, visit }) => {
  await visit("#/order/15");
  await expect(headline(page)).toHaveText("34,178 quilts");
  await unfold(page, "Download");
  const saved = [];
  page.on("download", (file) => saved.push(file.suggestedFilename()));
  await page.locator(".browse-list fieldset").evaluate(async (downloads) => {
    for (const name of ["JSON", "Stop", "CSV"]) {
      const find = () => [...downloads.querySelectorAll("button")].find((control) => control.textContent === name);
      // Microtasks only, so that no reply from the worker comes between the clicks.
      for (let turn = 0; turn < 100 && !find(); turn += 1) await Promise.resolve();
      find().click();
    }
  });
  await expect.poll(() => saved.at(-1)).toBe("quilts-order-15.csv");
  expect(saved).toHaveLength(1);
});

test("order 18 is reached to its last quilt, and is not computed twice", async ({ page, visit }) => {
  await visit("#/order/18");
  // Expected: OEIS A221841 and A089047.
  await expect(headline(page)).toHaveText("2,285,694 quilts", { timeout: 200_000 });
  await expect(tablecode(page)).toHaveText(/^18 91 91 /);
  const [gallery, last] = [page.locator(".gallery"), page.locator("#quilt-2285693")];
  await gallery.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(last).toBeInViewport();
  await unfold(page, "More");
  await enter(page, "Number", "1,000,000");
  await expect(page.locator("#quilt-999999")).toBeInViewport();
  await gallery.press("End");
  await expect(last).toBeInViewport();
  await expect(tablecode(page)).toHaveText(/^18 6 6 /);
  await gallery.press("ArrowLeft");
  await expect(page.locator("#quilt-2285692")).toHaveAttribute("aria-selected", "true");
  expect(await page.locator(".thumbnail").count()).toBeLessThan(100);

  await button(page, "8").click();
  await expect(headline(page)).toHaveText("6 quilts");
  await expect.poll(() => page.workers().length).toBe(1);
  let started = 0;
  page.on("worker", () => (started += 1));
  await button(page, "18").click();
  await expect(headline(page)).toHaveText("2,285,694 quilts");
  expect(started).toBe(0);
});

test("Cancel and a change of order end the workers, and Resume loses nothing", async ({ page, visit, replies }) => {
  await visit("#/order/15?method=graph");
  await expect(page.locator(".progress")).toContainText("left");
  await button(page, "9").click();
  await expect(headline(page)).toHaveText("16 quilts");
  await expect.poll(() => page.workers().length).toBe(1);

  await replies.holdAtFirstQuilts();
  await button(page, "13").click();
  await replies.waiting("worker");
  await button(page, "Cancel").click();
  await replies.release("worker");
  await expect.poll(() => page.workers().length).toBe(1);
  await unfold(page, "Download");
  await expect(button(page, "Tablecodes")).toBeDisabled();
  await button(page, "Resume").click();
  await expect(headline(page)).toHaveText("2,277 quilts", { timeout: 200_000 });
  await expect(page.locator(".funnel b").first()).toHaveText("3,607,916");
});

test("the small orders explain themselves", async ({ page, visit }) => {
  for (const [order, count, words] of [
    [1, "1 quilt", "left whole"],
    [2, "0 quilts", "at least four"],
    [3, "0 quilts", "at least four"],
    [5, "0 quilts", "A fifth"],
  ]) {
    await visit(`#/order/${order}`);
    await expect(headline(page)).toHaveText(count);
    await expect(page.getByRole("note")).toContainText(words);
  }
});

test("picked quilts, and whole small orders, become plates", async ({ page, visit }) => {
  await visit(`#/order/8?quilt=${FIGURE_ONE}`);
  await button(page, "Pick for a plate").click();
  await button(page, "11").click();
  await expect(tablecode(page)).toHaveText(DUDENEY);
  await button(page, "Pick for a plate").click();
  await page.getByRole("link", { name: "Plate 2" }).click();
  expect(await download(page, button(page, "Download"))).toEqual(perkins(["draw", "--width", "160"], `${FIGURE_ONE}\n${DUDENEY}`));

  await visit("#/order/12");
  await expect(headline(page)).toHaveText("657 quilts");
  await unfold(page, "Download");
  await button(page, "Plate…").click();
  await expect(page.locator(".toast")).toContainText("at most 200");
  await button(page, "10").click();
  await expect(headline(page)).toHaveText("56 quilts");
  const list = await download(page, button(page, "Tablecodes"));
  await button(page, "Plate…").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("A plate of 56 dissections");
  expect(await download(page, button(page, "Download"))).toEqual(perkins(["draw", "--width", "160"], list));
});

test("the front page shows its quilts without loading the writers and their fonts", async ({ page, context, visit }) => {
  const modules = new Set();
  context.on("request", (request) => request.url().endsWith(".wasm") && modules.add(request.url().split("/").at(-1)));
  await visit();
  await expect(headline(page)).toHaveText("183 quilts");
  await expect(page.locator(".thumbnail").first()).toBeVisible();
  expect([...modules].sort()).toEqual(["page_bg.wasm", "worker_bg.wasm"]);
});
