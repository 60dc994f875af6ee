import { button, expect, tablecode, test } from "./site.mjs";

const commentary = (page) => page.locator(".commentary");
const squares = (page) => page.locator(".settling .squares rect");

test.use({ contextOptions: { reducedMotion: "reduce", hasTouch: true } });

test("edits by mouse, keyboard and touch change the tiling, and each state has a link", async ({ page, visit }) => {
  await visit("#/search");
  await button(page, "Edit the graph").click();
  await expect(commentary(page)).toContainText("a square of side 5");

  await button(page, "Edge between a and e").click();
  await expect(commentary(page)).toContainText("it now joins c and d");
  await expect(page).toHaveURL(/edits=flip-a-e$/);
  await expect(button(page, "Edge between c and d")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(commentary(page)).toContainText("a square of side 5");

  await button(page, "Add a vertex").click();
  await button(page, "Edge between a and b").tap();
  await expect(squares(page)).toHaveCount(9);
  await expect(page).toHaveURL(/edits=flip-a-e\.flip-c-d\.add-a-b$/);
  // What was touched stays lit.
  const drawn = async () => (await page.locator(".settling .scene").innerHTML()).replace(/ class="(lit)?"/g, "");
  const [sentence, picture] = [await commentary(page).textContent(), await drawn()];
  await page.reload();
  await expect(commentary(page)).toHaveText(sentence);
  expect(await drawn()).toBe(picture);

  await button(page, "Remove a vertex").click();
  await button(page, "Vertex h").click();
  await expect(squares(page)).toHaveCount(8);
  await button(page, "Undo").click();
  await expect(commentary(page)).toContainText("Undid removing h");
  await button(page, "Undo").click();
  await page.getByRole("link", { name: "Open this quilt" }).click();
  await expect(tablecode(page)).toHaveText("8 5 5 3 2 2 2 1 1 1 1");
});

test("an edit that is not allowed says why, and changes nothing", async ({ page, visit }) => {
  await visit("#/search/4-2-2-1-1-1-1?mode=edit&edits=flip-a-b");
  await button(page, "Edge between N and a").press("Enter");
  await expect(commentary(page)).toContainText(/^Not allowed.*already/);
  await expect(page).toHaveURL(/edits=flip-a-b$/);

  await visit(`#/search/30-6-5${"-1".repeat(30)}?mode=edit`);
  await expect(page.locator(".editing")).toContainText("30 of at most 30 squares");
  await button(page, "Add a vertex").click();
  await button(page, "Edge between a and b").press("Enter");
  await expect(commentary(page)).toContainText(/^Not allowed.*30/);
});

test("an edited graph can be searched, and ends on the same tiling", async ({ page, visit }) => {
  await visit("#/search?mode=edit&edits=flip-a-e");
  const verdict = /(This graph tiles|Squares? ).*/.exec(await commentary(page).textContent())[0];
  await button(page, "Watch").click();
  await button(page, "Next solution").click();
  await expect(commentary(page)).toContainText(verdict);
});
