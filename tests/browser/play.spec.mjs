import { button, enter, expect, test } from "./site.mjs";

/** Dudeney's answer in reading order, each square as x, y and size. */
const ANSWER = [[0, 0, 7], [7, 0, 6], [7, 6, 2], [9, 6, 4], [0, 7, 6], [6, 7, 1], [6, 8, 3], [9, 10, 1], [10, 10, 3], [6, 11, 2], [8, 11, 2]];
const code = (squares) => squares.map((square) => square.join(".")).join("-");

const board = (page) => page.getByRole("application", { name: "The board" });
const remark = (page) => page.locator(".score [role=status]");
const placed = (page) => () => new URLSearchParams(page.url().split("?")[1]).get("squares") ?? "";

/** Gives the place on the screen of a point that is measured in cells. */
async function ruler(page, side = 13) {
  const box = await page.locator(".cells").boundingBox();
  return ([x, y]) => ({ x: box.x + (x * box.width) / side, y: box.y + (y * box.width) / side });
}

async function drag(page, from, to, side = 13) {
  const [start, end] = [from, to].map(await ruler(page, side));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

const corners = ([x, y, size]) => [[x + 0.5, y + 0.5], [x + size - 0.5, y + size - 0.5]];

async function expectTheFewest(page) {
  await expect(remark(page)).toContainText("That is the fewest possible! It is the only such quilt");
  await expect.poll(placed(page)).toBe(code(ANSWER));
}

test("side 13 is solved with the mouse, and leads on", async ({ page, visit }) => {
  await visit("#/side/13");
  await page.getByRole("link", { name: "Try it yourself" }).click();
  await expect(page.locator(".score dl")).toHaveText(/Squares used0.*Fewest possible, proved11/);
  for (const [index, square] of ANSWER.entries()) await drag(page, ...(index % 2 ? corners(square).reverse() : corners(square)));
  await expectTheFewest(page);
  await expect(page.locator(".score a")).toHaveText(["Open its page", "Watch its search", "Export…"]);
  await page.getByRole("link", { name: "Open its page" }).click();
  await expect(page).toHaveURL(/#\/quilt\/11-13-13-7-6-2-4-6-1-3-1-3-2-2$/);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("side 13 is solved by touch, and the page does not scroll under the finger", async ({ page, visit }) => {
    await visit("#/play/13");
    await expect(page.locator(".score dd")).toHaveText(["0", "11"]);
    const [screen, at] = [await page.context().newCDPSession(page), await ruler(page)];
    for (const square of ANSWER) {
      const [start, end] = corners(square).reverse().map(at);
      for (const [type, touchPoints] of [["touchStart", [start]], ["touchMove", [end]], ["touchEnd", []]]) {
        await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
    }
    await expectTheFewest(page);
    for (const part of [board(page), button(page, "Undo"), remark(page)]) await expect(part).toBeInViewport({ ratio: 1 });
  });
});

test("side 13 is solved with the keys, which also move, resize and remove", async ({ page, visit }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await visit("#/play/13");
  await board(page).focus();
  for (const [, , size] of ANSWER) await press("Enter", ...Array(size - 1).fill("ArrowRight"), "Enter");
  await expectTheFewest(page);
  await press("Delete", "ArrowLeft", "Enter", "ArrowRight", "Shift+ArrowLeft", "Enter");
  await expect.poll(placed(page)).toBe(code([...ANSWER.slice(0, 9), [7, 11, 1]]));
  await press("Control+z", "Control+z");
  await expectTheFewest(page);
});

test("a square stops at its neighbours, and can be moved, resized, removed and brought back", async ({ page, visit }) => {
  await visit("#/play/13?squares=0.0.7");
  for (const [act, squares] of [
    [() => drag(page, [12.5, 0.5], [2, 11]), "0.0.7-7.0.6"],
    [() => drag(page, [10, 3], [10, 20]), "0.0.7-7.7.6"],
    [() => drag(page, [6.9, 6.9], [3.5, 3.5]), "7.7.6-0.0.4"],
    [() => button(page, "Remove").click(), "7.7.6"],
    [() => button(page, "Undo").click(), "7.7.6-0.0.4"],
    [() => button(page, "Undo").click(), "0.0.7-7.7.6"],
    [() => button(page, "Redo").click(), "7.7.6-0.0.4"],
  ]) {
    await act();
    await expect.poll(placed(page)).toBe(squares);
  }
  await button(page, "Fill the rest").click();
  await expect(remark(page)).toContainText(/A quilt! It can be done with \d+ fewer/);
});

for (const [browser, allowed] of [["takes every entry", Infinity], ["refuses some entries for a while", 20]]) {
  test(`Back undoes each of 40 quick moves, in a browser that ${browser}`, async ({ page, visit }) => {
    await visit("#/play/13");
    await board(page).focus();
    await page.evaluate((allowed) => {
      const push = history.pushState.bind(history);
      globalThis.allowed = allowed;
      history.pushState = (...words) => {
        if (--globalThis.allowed < 0) throw new DOMException("Too many", "SecurityError");
        push(...words);
      };
    }, allowed);
    for (let press = 0; press < 80; press += 1) await page.keyboard.press("Enter");
    await page.evaluate("allowed = Infinity");
    await expect.poll(() => placed(page)().split("-").length).toBe(40);
    for (let left = 39; left >= 0; left -= 1) {
      await page.goBack();
      await expect(page.locator(".score dd").first()).toHaveText(String(left));
    }
    await button(page, "Redo").click();
    await expect.poll(placed(page)).toBe("0.0.1");
  });
}

test("the graph has a vertex for each square and an edge for each contact", async ({ page, visit }) => {
  await visit("#/play/13?squares=0.0.7");
  await page.getByRole("checkbox", { name: "Graph" }).check();
  await expect(page.locator(".vertices text")).toHaveText(["7"]);
  await drag(page, ...corners(ANSWER[1]));
  await expect(page.locator(".vertices text")).toHaveText(["7", "6"]);
  await expect(page.locator(".north-south-edges .s-north-south")).toHaveCount(2);
  await expect(page.locator(".west-east-edges .s-west-east")).toHaveCount(3);
});

test("a hint says no and marks a square, then says yes and places one", async ({ page, visit }) => {
  await visit("#/play/13?squares=0.0.7-7.0.5-0.7.6");
  await button(page, "Can this still be done in 11?").click();
  await expect(remark(page)).toHaveText("No quilt of 11 squares has all of these.");
  await button(page, "Mark one to take back").click();
  await expect(page.locator(".marked")).toBeVisible();
  await button(page, "Remove").click();
  await button(page, "Can this still be done in 11?").click();
  await expect(remark(page)).toContainText("Yes");
  await button(page, "Place a square for me").click();
  await expect.poll(placed(page)).toBe("0.0.7-0.7.6-7.0.6");
});

test.describe("with no worker", () => {
  test.use({ expectsErrors: true, serviceWorkers: "block" });

  test("a hint says that it does not know, and can be asked again", async ({ page, context, visit }) => {
    await context.route(/worker.*\.wasm$/, (route) => route.abort());
    await visit("#/play/13");
    await button(page, "Can this still be done in 11?").click();
    await expect(remark(page)).toContainText("not known");
    await context.unrouteAll();
    await button(page, "Can this still be done in 11?").click();
    await expect(remark(page)).toContainText("Yes");
  });
});

test("a common factor, a rectangle, a bad side and bad links are each explained", async ({ page, visit }) => {
  await visit("#/play/6?squares=0.0.3-3.0.3-0.3.3-3.3.3");
  await expect(remark(page)).toContainText("every size is a multiple of 3");
  await enter(page, "Side", "13 × 11");
  await button(page, "Fill the rest").click();
  await expect(page).toHaveURL(/#\/play\/13x11\?squares=0\.0\.11-/);
  await enter(page, "Side", "101");
  await expect(page.locator(".refusal")).toContainText("from 2 to 100");
  for (const [link, words] of [["13?squares=0.0.7-6.6.2", "overlaps the square of size 7"], ["13?squares=7.0.7", "leaves the board"], ["1", "from 2 to 100"]]) {
    await visit(`#/play/${link}`);
    await expect(page.locator(".notice")).toContainText(words);
  }
});

test("Learn opens on a bare board, and shows an answer only when asked", async ({ page, visit }) => {
  await visit("#/learn");
  await expect(page.locator(".score dd")).toHaveText(["0", "8"]);
  await drag(page, [0.5, 0.5], [2.5, 2.5], 5);
  await expect(remark(page)).toHaveText("16 patches to cover.");
  await button(page, "Side 13").click();
  await expect(page.locator(".score dd")).toHaveText(["0", "11"]);
  await button(page, "Show an answer").click();
  await expect(remark(page)).toContainText("That is the fewest possible!");
});
