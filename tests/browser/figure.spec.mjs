import { DUDENEY, FIGURE_ONE, button, download, expect, perkins, test } from "./site.mjs";

const figure = (page) => page.locator(".quilt-figure");
const quiltBox = (page) => figure(page).locator(".outlines").boundingBox();
const square = (page, letter) => page.getByRole("img", { name: new RegExp(`^Square ${letter}\\b`) });
const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const zoom = (page) => Number(/zoom=([\d.]+)/.exec(page.url())?.[1] ?? 1);

/** The size on the screen of the smallest label of any figure, in pixels. */
function smallestLabel() {
  const shown = [...document.querySelectorAll(".scene text")].filter((text) => text.getBoundingClientRect().width > 0);
  // The browser lays boxes out in sixty-fourths of a pixel, so the scale is not quite exact.
  return Number(Math.min(...shown.map((text) => Number(text.getAttribute("font-size")) * text.getScreenCTM().a)).toFixed(2));
}

/** Each label of a scene, with its place as shares of the whole dissection. Null takes the page's figure. */
function labelPlaces(svg) {
  const scene = svg ? new DOMParser().parseFromString(svg, "image/svg+xml") : document.querySelector(".quilt-figure .scene");
  const layer = (name, tag) => [...scene.querySelectorAll(`:is(.${name}, #${name}) ${tag}`)];
  const number = (element, name) => Number(element.getAttribute(name));
  const squares = layer("outlines", "rect");
  const holder = (text) => squares.findIndex((it) => [["x", "width"], ["y", "height"]].every(([at, size]) => number(text, at) > number(it, at) && number(text, at) < number(it, at) + number(it, size)));
  const shares = squares.map((it) => (number(it, "width") / number(squares[0], "width")).toFixed(2));
  return { shares, labels: [...layer("labels", "text"), ...layer("vertices", "text")].map((text) => `${holder(text)}:${text.textContent.trim()}`) };
}

for (const [width, height, least] of [[1366, 768, 530], [1024, 768, 480], [844, 390, 260], [390, 844, 300]]) {
  test(`at ${width} × ${height} the figure fills its room, and no label is under 11 px`, async ({ page, visit }) => {
    await page.setViewportSize({ width, height });
    for (const fragment of ["#/order/13", "#/side/71", `#/quilt/${FIGURE_ONE}`]) {
      await page.goto("about:blank");
      await visit(fragment);
      await expect(figure(page).locator(".outlines")).toBeInViewport({ ratio: 1 });
      expect((await quiltBox(page)).width, fragment).toBeGreaterThan(least);
      expect(await page.evaluate(smallestLabel), fragment).toBeGreaterThanOrEqual(11);
    }
    const dudeney = DUDENEY.replaceAll(" ", "-");
    const others = [`#/quilt/${dudeney}?tab=equations`, `#/search/${dudeney}?step=400`, "#/learn/equations", "#/numbers?side=71", "#/open?text=(18,15)(7,8)(14,4)(10,1)(9)", "#/play/50?squares=0.0.30-30.0.2&show=graph"];
    for (const fragment of others) {
      await page.goto("about:blank");
      await visit(fragment);
      await page.locator(".scene text").first().waitFor();
      await expect.poll(() => page.evaluate(smallestLabel), fragment).toBeGreaterThanOrEqual(11);
    }
  });
}

test("the first quilt of every order is drawn to scale, and no size is lost", async ({ page, visit }) => {
  for (const order of [4, 9, 12, 13, 14, 15, 16]) {
    await visit(`#/order/${order}`);
    await expect(figure(page).locator(".vertices > g")).toHaveCount(order);
    // The first quilt changes until the list is whole, so all is read at one moment.
    const { sides, shown, listed, sizes } = await page.evaluate(() => ({
      sides: [...document.querySelectorAll(".quilt-figure .outlines rect")].map((it) => it.width.baseVal.value - it.height.baseVal.value),
      shown: [...document.querySelectorAll(".quilt-figure .vertices text")].map((it) => it.textContent),
      listed: document.querySelector(".quilt-figure .remarks").textContent.match(/\d+/g) ?? [],
      sizes: [...document.querySelectorAll(".quilt-figure .fills > g")].map((it) => /size (\d+)/.exec(it.ariaLabel)[1]),
    }));
    expect(Math.max(...sides.map(Math.abs))).toBeLessThan(0.01);
    expect([...shown, ...listed].map(Number).sort()).toEqual(sizes.map(Number).sort());
  }
});

test("a dot gives its size when it is pointed at, and opens as the wheel zooms in on it", async ({ page, visit }) => {
  await visit("#/side/266");
  const smallest = page.getByRole("img", { name: /size 1,/ });
  const { x, y } = middle(await smallest.boundingBox());
  await page.mouse.move(x, y);
  await expect(figure(page).locator(".tooltips text:visible")).toHaveText("1");
  for (let turn = 0; turn < 5; turn++) await page.mouse.wheel(0, -300);
  await expect.poll(() => zoom(page)).toBe(32);
  await expect(figure(page).locator(".vertices text")).toHaveCount(22);
  await expect(figure(page).locator(".remarks")).toBeEmpty();
  // The pointer's place is rounded to a pixel, which the zoom magnifies.
  const now = middle(await smallest.boundingBox());
  expect(Math.hypot(now.x - x, now.y - y)).toBeLessThan(50);
  await page.reload();
  expect(middle(await smallest.boundingBox()).x).toBeCloseTo(now.x, 0);
});

test("Zoom in makes for the smallest squares, and a zoomed view names all that it shows", async ({ page, visit }) => {
  await visit("#/side/1000");
  for (let press = 0; press < 6; press++) await button(page, "Zoom in").click();
  await expect(figure(page).locator(".vertices").getByText("1", { exact: true })).toBeInViewport();
  await download(page, button(page, "Save SVG"));
  await expect(page.locator(".export-notes")).toContainText("The file has the whole figure");
  await visit("#/side/266?zoom=8&centre=0,0");
  await expect(page.locator(".edge-label")).toHaveCount(1);
  await expect(figure(page).locator(".remarks")).toBeEmpty();
  await button(page, "Whole figure").click();
  await expect(figure(page).locator(".remarks")).toContainText("dots");
});

test("the wheel scrolls past an embed until that is clicked", async ({ page, site, embed }) => {
  const frame = await embed(`<body style="height: 3000px"><iframe src="${site}#/quilt/${FIGURE_ONE}?embed=1" width="520" height="620"></iframe>`);
  const viewport = frame.locator(".viewport");
  await viewport.locator(".outlines").waitFor();
  await page.evaluate(() => scrollTo(0, 100));
  await page.mouse.move(250, 200);
  await page.mouse.wheel(0, -100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
  await expect(viewport).not.toHaveClass(/zoomed/);
  await page.mouse.click(250, 200);
  await page.mouse.wheel(0, -100);
  await expect(viewport).toHaveClass(/zoomed/);
});

test("a drag and the arrows pan a zoomed figure, and change neither the side nor a cross", async ({ page, visit }) => {
  await visit("#/side/5?zoom=2");
  const before = await quiltBox(page);
  await page.keyboard.press("ArrowRight");
  await expect.poll(async () => (await quiltBox(page)).x).toBeLessThan(before.x - 50);
  await expect(page).toHaveURL(/side\/5\?/);
  await page.keyboard.press("0");
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/side\/6$/);

  await visit(`#/quilt/${FIGURE_ONE}?zoom=2&centre=0.6,0.7`);
  const cross = page.getByRole("button", { name: /^Cross/ });
  const { x, y } = middle(await cross.boundingBox());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => Math.round(middle(await cross.boundingBox()).x - x)).toBe(60);
  await expect(cross).toHaveAccessibleName(/North-South from c to f/);
  await cross.click();
  await expect(cross).toHaveAccessibleName(/West-East from f to c/);
  await page.keyboard.press("Tab");
  await square(page, "b").focus();
  await expect(figure(page).locator(".vertices > g").nth(1)).toBeInViewport();
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("two fingers zoom the figure, and one scrolls the page until they have", async ({ page, context, visit }) => {
    await visit("#/side/71");
    const { x, y } = middle(await quiltBox(page));
    const device = await context.newCDPSession(page);
    const gesture = async (fingersAt) => {
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingersAt(0) });
      for (let step = 1; step <= 8; step++) await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingersAt(step) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const swipe = (step) => [{ x, y: y - 10 * step }];
    await gesture((step) => [-1, 1].map((way) => ({ x: x + way * (30 + 7.5 * step), y })));
    await expect.poll(() => zoom(page)).toBeCloseTo(3, 0);
    const before = await quiltBox(page);
    await gesture(swipe);
    await expect.poll(async () => Math.round(before.y - (await quiltBox(page)).y)).toBe(80);
    expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
    await page.keyboard.press("0");
    await expect(page.locator(".viewport")).not.toHaveClass(/zoomed/);
    await gesture(swipe);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  });
});

test("Figure, an embed and Save SVG show one worksheet, however it is turned", async ({ page, visit }) => {
  const link = `#/quilt/${FIGURE_ONE}?overlay=none&labels=none&label=a%3D%3F,c&orientation=mirror&shade=b&preset=journal&caption=Find+it`;
  await visit(link);
  for (const turn of ["Rotate", "Reflect", "Rotate"]) {
    const before = await figure(page).locator(".scene").innerHTML();
    await button(page, turn).click();
    await expect.poll(() => figure(page).locator(".scene").innerHTML()).not.toBe(before);
    const saved = (await download(page, button(page, "Save SVG"))).toString();
    expect(await page.evaluate(labelPlaces, null)).toEqual(await page.evaluate(labelPlaces, saved));
  }
  await visit(`${link}&embed=1`);
  const flags = ["--overlay=none", "--labels=none", "--label=a=?,c", "--orientation=mirror"];
  await expect.poll(() => page.evaluate(labelPlaces, null)).toEqual(await page.evaluate(labelPlaces, perkins(["draw", FIGURE_ONE, ...flags]).toString()));
  await expect(square(page, "a")).toHaveAccessibleName("Square a: ?");
  await expect(square(page, "b").locator(".f-shade")).toBeVisible();
  await expect(figure(page)).toHaveClass(/grey/);
  await expect(figure(page)).toContainText("Find it");
  await visit(`#/quilt/${FIGURE_ONE}?label=a%3D%3F`);
  await expect(figure(page).locator(".fills [class*=tint]")).toHaveCount(7);
});

test("after a pocket is exported, Figure shows what Save SVG saves, until it is made plain", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=equations&pocket=2&orientation=flip`);
  await page.getByRole("link", { name: "Export this pocket" }).click();
  await button(page, "Figure").click();
  await expect(figure(page).locator(".captions text")).toHaveText(["(a)", "(b)", "(c)"]);
  const saved = (await download(page, button(page, "Save SVG"))).toString();
  expect(await page.evaluate(labelPlaces, null)).toEqual(await page.evaluate(labelPlaces, saved));
  await button(page, "Plain figure").click();
  await expect(figure(page).locator(".outlines rect")).toHaveCount(8);
});

test("Save SVG says what the export would", async ({ page, visit }) => {
  await visit("#/side/266?spread=on&scale-note=off");
  await download(page, button(page, "Save SVG"));
  await expect(page.locator(".export-notes")).toContainText("its caption should say so");
  await page.keyboard.press("s");
  await expect(page.locator(".export-notes")).toBeEmpty();
});
