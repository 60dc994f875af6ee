// Putting a figure together from panels, and opening it again.

import { FIGURE_ONE, button, download, enter, expect, openMenu, perkins, test } from "./site.mjs";

const FOUR = "4-2-2-1-1-1-1";
const PAIR = `#/plate?quilt=${FIGURE_ONE}&quilt=${FOUR}`;
const options = (page) => page.getByRole("listbox", { name: "Panels" }).getByRole("option");
const downloaded = async (page) => (await download(page, button(page, "Download"))).toString();
const drawn = (...words) => perkins(["draw", ...words]).toString();
const open = (page, text) => page.locator("input[type=file]").setInputFiles({ name: "figure.svg", mimeType: "image/svg+xml", buffer: Buffer.from(text) });

/** Picks a quilt from its own page, and selects its panel on the plate. */
async function pickAndSelect(page, visit) {
  await visit(`#/quilt/${FIGURE_ONE}`);
  await button(page, "Pick for a plate").click();
  await page.locator(".plate-tab").click();
  await options(page).first().click();
}

test("a panel is chosen by a click, named, copied, shaded and moved, as the command would draw it", async ({ page, visit }) => {
  await visit(PAIR);
  await page.locator(".panel-target").first().click();
  await button(page, "Duplicate").click();
  await enter(page, "Name", "a & b");
  await button(page, "Shade square a").click();
  await button(page, "Move later").click();
  const expected = drawn(FIGURE_ONE, FOUR, `${FIGURE_ONE}?name=a %26 b&shade=a`);
  expect(await downloaded(page)).toBe(expected);

  await visit("#/open");
  await open(page, expected);
  await expect(options(page)).toHaveCount(3);
  expect(await downloaded(page)).toBe(expected);
});

test("panels are moved and removed by keys, and Undo takes back each", async ({ page, visit }) => {
  await visit(PAIR);
  await page.getByRole("listbox", { name: "Panels" }).focus();
  for (const key of ["ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(new RegExp(`quilt=${FOUR}&quilt=${FIGURE_ONE}&panel=2`));
  await page.keyboard.press("Delete");
  await expect(options(page)).toHaveCount(1);
  await expect(page.locator(".plate-tab")).toHaveText("Plate 1");
  await page.keyboard.press("Control+z");
  await expect(options(page)).toHaveCount(2);
  await expect(page.locator(".plate-tab")).toHaveText("Plate 2");
  await button(page, "Undo").click();
  await expect(page).toHaveURL(new RegExp(`quilt=${FIGURE_ONE}&quilt=${FOUR}`));
});

test("picking never takes away a panel that has been worked on", async ({ page, visit }) => {
  await visit(`${PAIR}&panel=1`);
  await enter(page, "Name", "mine");
  await visit(`#/quilt/${FIGURE_ONE}`);
  for (const [name, count] of [["Pick it again", 3], ["Take off the plate", 2]]) {
    await button(page, name).click();
    await expect(page.locator(".plate-tab")).toHaveText(`Plate ${count}`);
  }
});

test("another plate joins the picks or replaces them, and Undo restores both", async ({ page, visit }) => {
  const tab = page.locator(".plate-tab");
  await visit(`${PAIR}&panel=1&caption=Mine`);
  await enter(page, "Name", "mine");
  await visit(`#/plate?quilt=${FIGURE_ONE}&name=another&caption=Theirs`);
  await expect(button(page, "Add more")).toBeHidden();
  await button(page, "Add these to my picks").click();
  await expect(tab).toHaveText("Plate 3");
  expect(await downloaded(page)).toBe(drawn(`${FIGURE_ONE}?name=mine`, FOUR, `${FIGURE_ONE}?name=another&overlay=graph`, "--caption", "Mine"));
  await button(page, "Undo").click();
  await expect(tab).toHaveText("Plate 2");

  await page.goBack();
  await button(page, "Replace my picks").click();
  await expect(tab).toHaveText("Plate 1");
  await page.reload();
  await button(page, "Undo").click();
  await expect(page).toHaveURL(/name=mine.*caption=Mine/);
  await button(page, "Clear the picks").click();
  await expect(tab).toBeHidden();
  await button(page, "Undo").click();
  await expect(tab).toHaveAttribute("href", /name=mine.*caption=Mine/);
});

test("Back from adding more finds the new pick on the plate, after a reload too", async ({ page, visit }) => {
  await visit(`${PAIR}&panel=1`);
  await enter(page, "Name", "mine");
  await button(page, "Journal").click();
  await button(page, "Add more").click();
  await expect(page.locator(".thumbnail[aria-selected=true]")).toHaveText("13");
  await button(page, "Pick for a plate").click();
  await page.reload();
  await expect(page.locator(".plate-tab")).toHaveText("Plate 3");
  await page.goBack();
  await expect(options(page)).toHaveCount(3);
  await expect(page).toHaveURL(/name=mine.*preset=journal/);
  await button(page, "Undo").click();
  await expect(options(page)).toHaveCount(2);
});

test("Back leaves the plate with its edits, and Undo takes one setting at a time", async ({ page, visit }) => {
  await pickAndSelect(page, visit);
  await enter(page, "Name", "mine");
  for (const name of ["Journal", "Slides", "Undo"]) await button(page, name).click();
  await page.goBack();
  await expect(button(page, "Pick it again")).toBeVisible();
  await page.locator(".plate-tab").click();
  await expect(page).toHaveURL(/name=mine.*preset=journal/);
});

test("a plate that is apart keeps its edits and its own Undo, and leaves the picks alone", async ({ page, visit }) => {
  await visit(`${PAIR}&panel=1`);
  await enter(page, "Name", "mine");
  await visit(`#/plate?quilt=${FOUR}&panel=1`);
  await button(page, "Duplicate").click();
  await expect(options(page)).toHaveCount(2);
  await page.locator(".plate-tab").click();
  await page.reload();
  await page.getByRole("link", { name: "The other plate that you edited" }).click();
  await expect(button(page, "Replace my picks")).toBeVisible();
  await button(page, "Undo").click();
  await expect(options(page)).toHaveCount(1);
  await expect(button(page, "Undo")).toHaveAttribute("aria-disabled", "true");
  await expect(page.locator(".plate-tab")).toHaveAttribute("href", /name=mine/);
});

test("with no picks, any change makes a plate the picks, and its panels are not added twice", async ({ page, visit }) => {
  await visit(PAIR);
  await button(page, "Journal").click();
  await expect(page.locator(".plate-tab")).toHaveAttribute("href", /preset=journal/);
  await visit(PAIR);
  await button(page, "Add these to my picks").click();
  await expect(page.getByText("Your picks have all of those already.")).toBeVisible();
  await expect(options(page)).toHaveCount(2);
});

test("a name takes effect as it is typed, and Back from its field changes no other link", async ({ page, visit }) => {
  await pickAndSelect(page, visit);
  await page.getByLabel("Name", { exact: true }).pressSequentially("one ");
  await expect(options(page)).toHaveAccessibleName("Panel 1: one");
  await page.keyboard.type("two");
  await expect(options(page)).toHaveAccessibleName("Panel 1: one two");
  await page.keyboard.type("!");
  await page.goBack();
  await expect(button(page, "Pick it again")).toBeVisible();
  await expect(page).toHaveURL((url) => url.hash === `#/quilt/${FIGURE_ONE}`);
  await page.goForward();
  await expect(options(page)).toHaveAccessibleName(/one two/);
});

test("a saved plate opens as it was saved, after more have been picked", async ({ page, visit }) => {
  await visit(PAIR);
  const saved = await downloaded(page);
  await button(page, "Add more").click();
  await expect(page.locator(".thumbnail[aria-selected=true]")).toHaveText("13");
  await button(page, "Pick for a plate").click();
  await page.getByRole("link", { name: /^Open/ }).first().click();
  await open(page, saved);
  await expect(button(page, "Replace my picks")).toBeVisible();
  expect(await downloaded(page)).toBe(saved);
});

test("the figure stays in view beside a long column of settings", async ({ page, visit }) => {
  await visit(`${PAIR}&panel=1`);
  await page.getByText("Settings of panel 1").click();
  await page.getByText("More settings").click();
  await page.getByLabel("Caption").focus();
  await expect(page.locator(".sheet img")).toBeInViewport({ ratio: 0.99 });
});

test("a square that is clicked can be given a formula", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export`);
  await button(page, "label it").click();
  await button(page, "Change the label of square a").click();
  await expect(page.getByLabel("Or type its label")).toHaveValue("?");
  await page.keyboard.type("2x+y\n");
  await page.getByLabel("as mathematics").check();
  expect(await downloaded(page)).toBe(drawn(FIGURE_ONE, "--label", "a=2x+y", "--maths"));
});

test("a panel has settings of its own, until it is drawn like the rest", async ({ page, visit }) => {
  await visit(`${PAIR}&panel=2`);
  const controls = page.getByRole("region", { name: "Panel 2" });
  await controls.getByText("Settings of panel 2").click();
  await controls.getByLabel("View", { exact: true }).selectOption("squares + graph");
  await controls.getByText("A stage").click();
  await controls.getByLabel("cardinals").uncheck();
  const layers = "squares,labels,vertices,north-south,west-east";
  expect(await downloaded(page)).toBe(drawn(FIGURE_ONE, `${FOUR}?overlay=graph&layers=${layers}`, "--overlay", "none"));
  await button(page, "Draw it like the rest").click();
  expect(await downloaded(page)).toBe(drawn(FIGURE_ONE, FOUR));
});

test("clicks keep only some squares, and that figure joins a plate to which more is added", async ({ page, visit }) => {
  await visit(`#/quilt/${FIGURE_ONE}?tab=export`);
  await button(page, "crop to it").click();
  for (const square of "cef") await button(page, `Keep square ${square}`).click();
  await button(page, "Keep only 3 squares").click();
  await expect(page.locator(".hotspot")).toHaveCount(3);
  expect(await downloaded(page)).toBe(drawn(FIGURE_ONE, "--only", "c,e,f"));

  await button(page, "Add to the plate").click();
  await button(page, "Add more").click();
  await expect(page.locator(".thumbnail[aria-selected=true]")).toHaveText("13");
  await button(page, "Pick for a plate").click();
  await page.locator(".plate-tab").click();
  await expect(options(page)).toHaveCount(2);
  expect(await downloaded(page)).toBe(drawn(`${FIGURE_ONE}?only=c,e,f&overlay=graph`, "11 13 13 7 6 2 4 6 1 3 1 3 2 2", "--width", "160"));
});

test("a step of the search opens where it was exported, and the command says what it is", async ({ page, visit }) => {
  await visit(`#/search/${FIGURE_ONE}?step=60`);
  await openMenu(page, "More");
  await button(page, "Export…").click();
  const step = await downloaded(page);
  expect(() => perkins(["draw"], step)).toThrow(`#/search/${FIGURE_ONE}?step=60`);
  await visit("#/open");
  await open(page, step);
  await expect(page).toHaveURL(new RegExp(`#/search/${FIGURE_ONE}\\?step=60$`));
});
