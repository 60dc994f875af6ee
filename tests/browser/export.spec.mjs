import { serve } from "../../scripts/serve.mjs";
import { FIGURE_ONE, button, download, enter, expect, headline, perkins, test } from "./site.mjs";

const SIDE_833 = "26-833-833-464-369-73-82-214-22-42-9-31-60-369-68-49-2-29-44-17-72-19-15-15-91-87-36-250-214";
const preview = (page) => page.locator(".sheet img").first().evaluate(async (image) => (await fetch(image.src)).text());
const downloaded = (page) => download(page, button(page, "Download"));

test("the writers of PDF and PNG load only on demand, and write the command's bytes", async ({ page, context, visit }) => {
  const asked = [];
  context.on("request", (request) => !request.serviceWorker() && asked.push(request.url()));
  const isLoaded = () => asked.some((url) => url.endsWith("export_bg.wasm"));
  await visit(`#/quilt/${SIDE_833}`);
  await expect(page.locator(".scene").first()).toBeVisible();
  expect(isLoaded()).toBe(false);
  await visit(`#/quilt/${SIDE_833}?tab=export&panels=squares,graph%2Bnetwork&width=150&caption=Квадрат`);
  await expect(page.locator(".sheet img")).toBeVisible();
  await expect(page.getByLabel("Width (mm)")).toBeHidden();
  const settings = ["--panels", "squares,graph+network", "--width", "150", "--caption", "Квадрат"];
  for (const format of ["pdf", "png"]) {
    await button(page, format.toUpperCase()).click();
    expect((await downloaded(page)).equals(perkins(["draw", SIDE_833, ...settings, "--format", format])), format).toBe(true);
  }
  expect(isLoaded()).toBe(true);
  await page.getByText("More settings").click();
  await enter(page, "Caption", "日");
  await expect(page.getByRole("alert")).toContainText("has no “日”");
});

test("a click shades a square, which stays shaded as the figure turns", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export&preset=journal`);
  for (const letter of ["a", "b", "e", "b"]) await button(page, `Shade square ${letter}`).click();
  const drawn = (...settings) => perkins(["draw", FIGURE_ONE, "--preset", "journal", ...settings]).toString();
  await expect.poll(() => preview(page)).toBe(drawn("--shade", "a,e"));
  await page.getByText("More settings").click();
  await page.getByLabel("Orientation", { exact: true }).selectOption({ label: "mirrored" });
  await page.getByLabel("Second view").selectOption({ label: "network" });
  await expect.poll(() => preview(page)).toBe(drawn("--shade", "b,d", "--orientation", "mirror", "--panels", "squares+graph,network"));
});

test("a traverse and a pocket go from the Equations tab to a figure", async ({ page, visit }) => {
  const drawn = (...settings) => perkins(["draw", FIGURE_ONE, "--labels", "letters", ...settings]).toString();
  await visit(`#/quilt/${FIGURE_ONE}?tab=equations&pocket=2`);
  const traverse = page.getByRole("listitem").filter({ has: page.getByRole("link", { name: "Export this traverse" }) }).first();
  await traverse.hover();
  await traverse.getByRole("link").click();
  await expect.poll(() => preview(page)).toBe(drawn("--highlight", "N-a-d-S"));
  await page.goBack();
  await page.getByRole("link", { name: "Export this pocket" }).click();
  const panels = "squares,squares+network,squares+graph";
  await expect.poll(() => preview(page)).toBe(drawn("--highlight", "pocket-2", "--panels", panels, "--width", "150"));
});

test("the page and the command order a plate alike, and say what it leaves out", async ({ page, visit }) => {
  await visit("#/order/9?sort=symmetric");
  await expect(headline(page)).toHaveText("16 quilts");
  await button(page, "Download").click();
  await button(page, "Plate…").click();
  const shapes = (svg) => svg.replace(/<metadata>.*<\/metadata>/s, "");
  const plate = (...settings) => perkins(["draw", "--sort", "symmetric", ...settings], perkins(["enumerate", "9"]));
  await expect.poll(async () => shapes(await preview(page))).toBe(shapes(plate("--width", "160").toString()));
  await page.getByText("More settings").click();
  await enter(page, "Width (mm)", "30");
  await expect(page.locator(".export-notes")).toContainText(/left out; a width of \d+ mm/);
  await enter(page, "Width (mm)", "160");
  await enter(page, "Columns (0 chooses)", "2");
  await enter(page, "Max. height (mm)", "100");
  await button(page, "PDF").click();
  await expect(page.locator(".export-notes")).toContainText("8 pages");
  await expect(page.locator(".sheet img")).toHaveCount(8);
});

test("a PNG is downloaded where the browser cannot copy it", async ({ page, visit }) => {
  await page.addInitScript(() => delete globalThis.ClipboardItem);
  await visit(`#/quilt/${FIGURE_ONE}?tab=export&format=png&dpi=72`);
  const file = await download(page, button(page, "Copy"));
  expect(file.equals(perkins(["draw", FIGURE_ONE, "--format", "png", "--dpi", "72"]))).toBe(true);
  await expect(page.getByText("downloaded instead")).toBeVisible();
});

test("clicks on squares make a worksheet, as the command's flags do", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export&overlay=none&labels=none`);
  await button(page, "label it").click();
  for (const letter of ["a", "b", "b"]) await button(page, `Change the label of square ${letter}`).click();
  const drawn = (...more) => perkins(["draw", FIGURE_ONE, "--overlay", "none", "--labels", "none", "--label", "a,b=?", ...more]).toString();
  await expect.poll(() => preview(page)).toBe(drawn());
  await page.getByText("More settings").click();
  await enter(page, "Own labels", "a,b=?,c=<b>&");
  await enter(page, "Max. height (mm)", "40");
  await page.getByLabel("Spread", { exact: true }).selectOption({ label: "always" });
  await expect.poll(() => preview(page)).toBe(drawn("--label", "c=<b>&", "--height", "40", "--spread", "on"));
});

test("Spread moves the squares until each holds its size, and says so", async ({ page, visit }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await visit(`#/quilt/${SIDE_833}?overlay=none`);
  const figure = page.locator(".quilt-figure");
  await expect(figure.locator(".leaders path").first()).toBeAttached();
  await expect(figure).not.toContainText("not to scale");
  // The clock is the test's, so the frames between can be seen however slow the machine is.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const width = () => figure.locator(".fills rect").first().getAttribute("width").then(Number);
  const widths = [await width()];
  await page.getByRole("checkbox", { name: "Spread" }).check();
  for (const milliseconds of [100, 1000]) {
    await page.clock.runFor(milliseconds);
    widths.push(await width());
  }
  expect(widths[0] > widths[1] && widths[1] > widths[2], `${widths}`).toBe(true);
  await expect(figure).toContainText("not to scale");
  await expect(figure.locator(".leaders")).toHaveCount(0);
  expect(await figure.locator(".labels text").allTextContents()).toEqual(SIDE_833.split("-").slice(3));
  await page.clock.resume();
  await expect(page).toHaveURL(/spread=on/);
});

test("a crowded graph is to scale until the switch says otherwise", async ({ page, visit }) => {
  await visit("#/side/266");
  await expect(page.locator(".quilt-figure")).toContainText(/dots, from the top: \d/);
  await expect(page.getByRole("checkbox", { name: "Spread" })).not.toBeChecked();
  await page.keyboard.press("s");
  await expect(page.locator(".quilt-figure")).toContainText("not to scale");
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/side\/267.*spread=on/);
});

test("a preset keeps a font and a line weight that were typed", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export`);
  await page.getByText("More settings").click();
  await enter(page, "Font (pt)", "14");
  await enter(page, "Lines (pt)", "1.1");
  await button(page, "Journal").click();
  await expect.poll(() => preview(page)).toBe(perkins(["draw", FIGURE_ONE, "--preset", "journal", "--font", "14", "--line", "1.1"]).toString());
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("a PDF is written with no server, though none was written before", async ({ page }) => {
    const site = await serve("dist");
    await page.goto(`${site.url}#/quilt/${FIGURE_ONE}?tab=export`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.close();
    await page.reload();
    await button(page, "PDF").click();
    expect((await downloaded(page)).equals(perkins(["draw", FIGURE_ONE, "--format", "pdf"]))).toBe(true);
  });
});
