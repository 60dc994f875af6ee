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
  await page.getByLabel("Panel (b)").selectOption({ label: "network" });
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

test("the page and the command number a plate alike, and say what it leaves out", async ({ page, visit }) => {
  await visit("#/order/9?sort=symmetric");
  await expect(headline(page)).toHaveText("16 quilts");
  await page.locator(".panel-buttons").getByRole("button", { name: "Download" }).click();
  await button(page, "Plate…").click();
  const shapes = (svg) => svg.replace(/<metadata>.*<\/metadata>/s, "");
  const plate = (...settings) => perkins(["draw", "--overlay", "none", "--sort", "symmetric", ...settings], perkins(["enumerate", "9"]));
  await expect.poll(async () => shapes(await preview(page))).toBe(shapes(plate("--width", "160").toString()));
  await page.getByText("More settings").click();
  await enter(page, "Width (mm)", "30");
  await expect(page.locator(".export-notes")).toContainText(/left out; a width of \d+ mm/);
  await enter(page, "Width (mm)", "160");
  await enter(page, "Columns (0 chooses)", "2");
  await button(page, "PDF").click();
  await expect(page.locator(".export-notes")).toContainText("4 pages");
  await expect(page.locator(".sheet img")).toHaveCount(4);
});

test("a PNG is downloaded where the browser cannot copy it", async ({ page, visit }) => {
  await page.addInitScript(() => delete globalThis.ClipboardItem);
  await visit(`#/quilt/${FIGURE_ONE}?tab=export&format=png&dpi=72`);
  const file = await download(page, button(page, "Copy"));
  expect(file.equals(perkins(["draw", FIGURE_ONE, "--format", "png", "--dpi", "72"]))).toBe(true);
  await expect(page.getByText("downloaded instead")).toBeVisible();
});

test("the screen has leaders and an inset too", async ({ page, visit }) => {
  await visit(`#/quilt/${SIDE_833}?overlay=none`);
  await expect(page.locator(".quilt-figure .inset-tags text").last()).toContainText("×");
  await expect(page.locator(".quilt-figure .leaders path").first()).toBeAttached();
  const labels = new Set(await page.locator(".quilt-figure .labels text").allTextContents());
  expect(labels).toEqual(new Set(SIDE_833.split("-").slice(3)));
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
