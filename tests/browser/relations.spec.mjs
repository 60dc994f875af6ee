// Families and sets of sizes, turning a block, growth, and a file that is browsed as an order is.

import { DUDENEY, button, download, expect, headline, openMenu, perkins, tablecode, test } from "./site.mjs";

const slug = (code) => code.replaceAll(" ", "-");
const lines = (text) => text.toString().trim().split("\n");
const show = (page, what) => page.getByLabel("Show", { exact: true }).selectOption(what);
const selected = (page) => page.locator(".thumbnail[aria-selected=true]");

async function tablecodes(page) {
  await openMenu(page, "Download");
  const file = await download(page, button(page, "Tablecodes"));
  return lines(file);
}

for (const [what, grouping, title] of [["families", "family", "48 families"], ["sets of sizes", "sizes", "40 sets"]]) {
  test(`the gallery shows ${what}, keeps that in its link, and downloads what the command lists`, async ({ page, visit }) => {
    await visit("#/order/12");
    await show(page, what);
    await expect(headline(page)).toHaveText(title);
    await page.reload();
    await expect(headline(page)).toHaveText(title);
    expect((await tablecodes(page)).sort()).toEqual(lines(perkins(["enumerate", "12", "--one-per", grouping])).sort());
  });
}

test("filters count the groups that they leave", async ({ page, visit }) => {
  const { groups } = JSON.parse(perkins(["count", "13", "--side", "18", "--one-per", "family", "--json"]));
  const { quilts } = JSON.parse(perkins(["count", "13", "--side", "18", "--json"]));
  await visit("#/order/13?side=18&one-per=family");
  await expect(headline(page)).toHaveText(`${groups} families in ${quilts} quilts`);
});

test("a quilt that was chosen stays selected when the list is grouped", async ({ page, visit }) => {
  const quilt = lines(perkins(["enumerate", "11", "--side", "12"]))[0];
  await visit(`#/order/11?quilt=${slug(quilt)}`);
  await expect(selected(page)).toContainText("12");
  await show(page, "families");
  await expect(headline(page)).toHaveText(/families$/);
  await expect(selected(page)).toContainText("12");
  await expect(tablecode(page)).toHaveText(quilt);
});

test("a group opens by keys, marks what moved, and closes on the same card", async ({ page, visit }) => {
  await visit("#/order/12?one-per=family");
  await expect(headline(page)).toHaveText("48 families");
  await page.getByRole("listbox").focus();
  await page.keyboard.press("ArrowRight");
  await expect(selected(page).locator(".member-count")).toHaveText("×4");
  const leader = await tablecode(page).textContent();
  await page.keyboard.press("Enter");
  await expect(headline(page)).toHaveText("4 of 657 quilts");
  await expect(page.locator(".thumbnail:has(.f-shade)")).toHaveCount(3);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#quilt-0 .f-shade")).toHaveCount(1);
  await expect(page.locator("#quilt-1 .f-shade")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(headline(page)).toHaveText("48 families");
  await expect(selected(page)).toHaveId("quilt-1");
  await expect(tablecode(page)).toHaveText(leader);
});

for (const [way, close] of [["Back", (page) => page.goBack()], ["Clear filters", (page) => button(page, "Clear filters").click()]]) {
  test(`from a group that was opened by its count, ${way} returns to its card`, async ({ page, visit }) => {
    await visit("#/order/12?one-per=family");
    await expect(headline(page)).toHaveText("48 families");
    await page.locator("#quilt-6 .member-count").click();
    await expect(headline(page)).toHaveText(/^\d+ of 657 quilts$/);
    await close(page);
    await expect(headline(page)).toHaveText("48 families");
    await expect(selected(page)).toHaveId("quilt-6");
  });
}

test("a plate of one family is shaded as its gallery is", async ({ page, visit }) => {
  await visit("#/order/12?one-per=family");
  await expect(headline(page)).toHaveText("48 families");
  await page.locator("#quilt-1 .member-count").click();
  await expect(headline(page)).toHaveText("4 of 657 quilts");
  await page.locator("#quilt-2").click();
  await expect(page.locator("#quilt-2 .f-shade")).toHaveCount(0);
  await openMenu(page, "Download");
  await button(page, "Plate…").click();
  const panels = page.getByRole("listbox", { name: "Panels" }).getByRole("option");
  await expect.poll(() => panels.evaluateAll((all) => all.map((it) => Boolean(it.querySelector(".f-shade"))))).toEqual([true, true, false, true]);
});

test("a file's names are in its tablecodes, and open again as they were", async ({ page, visit }) => {
  const names = ["Moroń # 1", "17", "a: (1,1) * b", "two\nlines", undefined];
  const codes = lines(perkins(["enumerate", "9"]));
  const buffer = Buffer.from(JSON.stringify(names.map((name, at) => ({ code: codes[at], name }))));
  await visit("#/open");
  await page.locator("input[type=file]").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
  await expect(headline(page)).toHaveText("5 dissections");
  await expect(page.locator("#quilt-0")).toBeInViewport({ ratio: 0.99 });
  const reopened = lines(perkins(["convert", "--to", "json"], (await tablecodes(page)).join("\n")));
  expect(reopened.map((line) => JSON.parse(line).name)).toEqual(names.map((name) => name?.replace("\n", " ")));
});

test("a quilt tells its family from the others with its sizes, and leads to both", async ({ page, visit }) => {
  const [families, sets] = ["family", "sizes"].map((grouping) => lines(perkins(["enumerate", "11", "--one-per", grouping])));
  const inSharedSet = families.find((leader) => !sets.includes(leader));
  await visit(`#/order/11?quilt=${slug(inSharedSet)}`);
  await page.locator(".distinction").getByRole("link", { name: /its sizes/ }).click();
  await expect(page).toHaveURL(/sizes-of=/);
  await show(page, "families");
  await expect(headline(page)).toHaveText(/^2 families in \d+ quilts$/);
});

test("pointing at compound outlines the blocks", async ({ page, visit }) => {
  await visit("#/quilt/7-4-4-2-2-2-1-1-1-1");
  await expect(page.locator(".block-outline")).toHaveCount(0);
  await page.locator(".term", { hasText: "compound" }).hover();
  await expect(page.locator(".block-outline").first()).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test("a block is turned by touch, into another of the family with a link of its own", async ({ page, visit }) => {
    const [quilt] = lines(perkins(["enumerate", "12", "--side", "17", "--one-per", "family"]));
    await visit(`#/quilt/${slug(quilt)}`);
    await button(page, "Turn a block").tap();
    await button(page, "Turn the block").tap();
    await expect(tablecode(page)).not.toHaveText(quilt);
    const turned = await tablecode(page).textContent();
    expect(page.url()).toContain(slug(turned));
    expect(lines(perkins(["convert", "--one-per", "family"], `${turned}\n${quilt}`))).toEqual([quilt]);
    await page.goBack();
    await expect(tablecode(page)).toHaveText(quilt);
  });
});

test("a block is chosen and turned by keys", async ({ page, visit }) => {
  const quilt = "7 4 4 2 2 2 1 1 1 1";
  await visit(`#/quilt/${slug(quilt)}`);
  await button(page, "Turn a block").press("Enter");
  await button(page, "Next block").press("Enter");
  await expect(page.getByText(/^A block of/)).toBeVisible();
  await button(page, "Turn the block").press("Enter");
  await expect(tablecode(page)).not.toHaveText(quilt);
  await expect(button(page, "Turn the block")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Turn a block")).toBeVisible();
});

test("a quilt leads to its children, and each back to it", async ({ page, visit }) => {
  await visit(`#/quilt/${slug(DUDENEY)}`);
  await page.getByRole("region", { name: "Push out a corner" }).getByRole("link", { name: "side 23 optimal" }).click();
  await expect(tablecode(page)).toHaveText(/^13 23 23 /);
  await page.getByRole("region", { name: "It grew from" }).getByRole("link", { name: "side 13 optimal" }).click();
  await expect(tablecode(page)).toHaveText(DUDENEY);
});

test("an opened file is searched by name and by line, and a saved figure has the name", async ({ page, visit }) => {
  const codes = lines(perkins(["enumerate", "12"]));
  await visit("#/open");
  const buffer = Buffer.from(codes.map((code, at) => `patch <${at + 1}>: ${code}`).join("\n"));
  await page.locator("input[type=file]").setInputFiles({ name: "quilts.txt", mimeType: "text/plain", buffer });
  await expect(headline(page)).toHaveText("657 dissections");
  for (const [sought, at] of [["217", 216], [codes[9], 9], ["PATCH <600>", 599]]) {
    await page.getByLabel("Find", { exact: true }).fill(sought);
    await expect(tablecode(page)).toHaveText(codes[at]);
    await expect(selected(page)).toContainText(`line ${at + 1}`);
  }
  expect((await download(page, button(page, "Save SVG"))).toString()).toContain("patch &lt;600&gt;");
  await button(page, "Clear filters").click();
  await show(page, "families");
  await expect(headline(page)).toHaveText("48 families");
});
