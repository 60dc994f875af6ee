// No view shows one request's result under another's heading. Each test holds a reply back, and looks meanwhile.

import { test } from "./replies.mjs";
import { DUDENEY, FIGURE_ONE, button, enter, expect, headline, openMenu, perkins, tablecode } from "./site.mjs";

const goTo = (page, fragment) => page.evaluate((fragment) => (location.hash = fragment), fragment);
/** At this moment, where `toHaveCount` would wait for it to go. */
const expectNoneNow = async (locator) => expect(await locator.allTextContents()).toEqual([]);

test("a list that was empty before its quilts came is not said to have no match", async ({ page, visit, replies }) => {
  await visit("#/order/8");
  await expect(headline(page)).toHaveText("6 quilts");
  await replies.hold("worker");
  await goTo(page, "#/order/9?side=7");
  await expect(headline(page)).toHaveText("0 of 0 quilts so far");
  await replies.hold("page");
  await replies.release("worker");
  await expect(headline(page)).toContainText("of 16 quilts");
  expect(await headline(page).textContent()).toContain("so far");
  await expectNoneNow(page.getByRole("note"));
  await replies.release("page");
  await expect(headline(page)).toHaveText(/^[1-9]\d* of 16 quilts$/);
});

test("a count is final only once the gallery has every quilt", async ({ page, visit, replies }) => {
  await visit("#/order/8");
  await expect(headline(page)).toHaveText("6 quilts");
  await replies.hold("page");
  await goTo(page, "#/order/9");
  await expect(headline(page)).toHaveText("16 quilts so far");
  await expect(button(page, "Cancel")).toBeHidden();
  expect(await headline(page).textContent()).toBe("16 quilts so far");
  await replies.release("page");
  await expect(headline(page)).toHaveText("16 quilts");
});

for (const [from, to, after] of [
  ["", "?side=13", "1 of 183 quilts"],
  ["?side=13", "?side=900", "0 of 183 quilts"],
  ["?side=900", "", "183 quilts"],
]) {
  test(`from “${from}” to “${to}”, nothing of the first list is left while the second is awaited`, async ({ page, visit, replies }) => {
    await visit(`#/order/11${from}`);
    await expect(page.locator("#quilt-0").or(page.getByRole("note"))).toBeVisible();
    await expect(headline(page)).toHaveText(/183 quilts$/);
    await replies.hold("page");
    await goTo(page, `#/order/11${to}`);
    await replies.waiting("page");
    expect(await headline(page).textContent()).not.toContain(" of ");
    await expectNoneNow(page.locator(".thumbnail, .browse-selection, [role=note]"));
    await replies.release("page");
    await expect(headline(page)).toHaveText(after);
  });
}

test("keys pressed ahead of the list act in turn, and the marked card is the quilt on show", async ({ page, visit, replies }) => {
  const [first, , third] = perkins(["enumerate", "12", "--one-per", "family"]).toString().split("\n");
  const marked = page.locator(".thumbnail[aria-selected=true]");
  await visit("#/order/12?one-per=family");
  await expect(headline(page)).toHaveText("48 families");
  await expect(marked).toHaveId("quilt-0");
  await page.getByRole("listbox").focus();
  await replies.hold("page");
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await replies.waiting("page");
  expect([await marked.getAttribute("id"), await tablecode(page).textContent()]).toEqual(["quilt-0", first]);
  await replies.release("page");
  await expect(headline(page)).toHaveText(/^\d+ of 657 quilts$/);
  await expect(tablecode(page)).toHaveText(third);
});

test("a reply does not overwrite a number that is being typed", async ({ page, visit, replies }) => {
  await visit("#/order/11");
  await expect(page.locator("#quilt-0")).toHaveAttribute("aria-selected", "true");
  await openMenu(page, "More");
  await replies.hold("page");
  await enter(page, "Number", "2");
  await page.getByRole("textbox", { name: "Number" }).fill("30");
  await replies.release("page");
  await expect(page.locator("#quilt-1")).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Enter");
  await expect(page.locator("#quilt-29")).toHaveAttribute("aria-selected", "true");
});

test("one side's optimal quilts are not shown as the next side's", async ({ page, visit, replies }) => {
  await visit("#/side/14");
  await expect(headline(page)).toHaveText(/^\d+ optimal quilts$/);
  await expect(page.locator(".thumbnail").first()).toHaveText("14");
  await replies.hold("page");
  await button(page, "Next side").click();
  await replies.waiting("page");
  expect(await headline(page).textContent()).toContain("Finding");
  await expectNoneNow(page.locator(".thumbnail"));
  await replies.release("page");
  await expect(page.locator(".thumbnail").first()).toHaveText("15");
});

for (const fragment of ["#/side/266", "#/numbers?side=266"]) {
  test(`at ${fragment}, a side's answer does not stand while another piece of the table is fetched`, async ({ page, visit }) => {
    await visit(fragment);
    await expect(page.locator(".verdict")).toContainText("Side 266");
    const fetching = new Promise((resolve) => page.route("**/fewest-6.bin", resolve));
    await enter(page, "Side", "5995");
    const request = await fetching;
    await expectNoneNow(page.locator(".verdict"));
    await request.continue();
    await expect(page.locator(".verdict")).toContainText("5,995");
  });
}

test("what one text gave is not shown for the next, nor under a file's name", async ({ page, visit, replies }) => {
  await visit("#/open");
  await page.getByRole("textbox", { name: "Paste a code" }).fill(`${DUDENEY}\n4 2 2 1 1 1 1\n(3,2)(7)`);
  await expect(page.locator("#quilt-1")).toBeVisible();
  await replies.hold("page");
  await page.locator("input[type=file]").setInputFiles({ name: "one.txt", mimeType: "text/plain", buffer: Buffer.from("(1,1)") });
  await expect(page.getByText("Reading…")).toBeVisible();
  await expectNoneNow(page.locator(".thumbnail, .scene, [role=alert]"));
  await replies.release("page");
  await expect(page.getByText("Read 1 dissection from one.txt.")).toBeVisible();
  await expect(tablecode(page)).toHaveText("2 2 1 1 1");
});

test("a dissection of a file cannot be saved before its name has come", async ({ page, visit, replies }) => {
  await visit(`#/open?text=${encodeURIComponent(`first: ${DUDENEY}\nsecond: 4 2 2 1 1 1 1`)}`);
  await expect(page.locator(".details h2")).toHaveText("first line 1");
  await expect(page.locator("#quilt-1")).toBeVisible();
  await replies.hold("page");
  await page.locator("#quilt-1").click();
  await expect(tablecode(page)).toHaveText("4 2 2 1 1 1 1");
  await expect(button(page, "Save SVG")).toBeDisabled();
  await replies.release("page");
  await expect(button(page, "Save SVG")).toBeEnabled();
  expect(await page.locator(".details h2").textContent()).toBe("second line 2");
});

test("an export's source and notes are for its settings, and its picture is of its quilt", async ({ page, visit, replies }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export&format=tikz`);
  await expect(page.locator(".export-preview pre")).toBeVisible();
  await replies.hold("export");
  await button(page, "Journal").click();
  await replies.waiting("export");
  await expectNoneNow(page.locator(".export-preview pre"));
  await expect(page.locator(".sheet")).toHaveAttribute("aria-busy", "true");
  await goTo(page, "#/quilt/4-2-2-1-1-1-1?tab=export");
  await expect(page.locator(".sheet img")).toHaveCount(0);
  await replies.release("export");
  await expect(page.locator(".sheet .hotspot")).toHaveCount(4);
  await expect(page.locator(".sheet")).toHaveAttribute("aria-busy", "false");
});
