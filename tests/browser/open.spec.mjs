import { FIGURE_ONE, button, download, expect, perkins, tablecode, test } from "./site.mjs";

const box = (page) => page.getByRole("textbox", { name: /^Paste a code/ });
const choose = (page, name, buffer) => page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });

test("a pasted rectangle opens, and says what does not apply to it", async ({ page, visit }) => {
  await visit("#/open");
  await box(page).fill("(50,34,46)(22,12)(10,48)(44,6)(38)");
  await expect(tablecode(page)).toHaveText("10 130 94 50 34 46 22 12 10 48 44 6 38");
  await page.getByRole("link", { name: "Open its page" }).click();
  await expect(page.getByText("not prime: every size is a multiple of 2")).toBeVisible();
  await page.getByRole("link", { name: "Watch its search" }).click();
  await expect(page.getByRole("alert")).toContainText("only for squares");
});

test("an error marks the square, draws the rest, and keeps the text through a reload", async ({ page, visit }) => {
  const text = "(25,17,23)(11,7)(5,24)(22,3)(19)";
  await visit("#/open");
  await box(page).fill(text);
  await expect(page).toHaveURL(/text=/);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Line 1: the fifth size, 7, does not fit");
  await expect(page.locator(".broken .fills rect")).toHaveCount(4);
  await expect(page.locator(".broken .offender text")).toHaveText("7");
  await expect(box(page)).toHaveValue(text);
});

test("a file of 100,000 codes in UTF-16 loses only its bad line", async ({ page, visit }) => {
  const codes = Array.from({ length: 100_000 }, (_, index) => `(${index + 1},${index + 1}) * <b>${index + 1}</b>`);
  codes[41] = "(3,2)(7)";
  await visit("#/open");
  await choose(page, "many.txt", Buffer.from(`\ufeffMy codes\r\n${codes.join("\r\n")}`, "utf16le"));
  await expect(page.getByText("Read 99,999 dissections from many.txt.")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("Line 43");
  await expect(page.locator("#quilt-0")).toHaveText("<b>1</b>");
  await page.locator(".gallery").press("End");
  await expect(tablecode(page)).toHaveText("2 200000 100000 100000 100000");
});

test("2,000 squares with a side near 10^15 open, with their graph", async ({ page, visit }) => {
  await visit("#/open");
  await box(page).fill(`2000 ${50 * 2e13} ${40 * 2e13}${" 20000000000000".repeat(2000)}`);
  await expect(page.locator(".open-figure .vertices > g")).toHaveCount(2000);
  await expect(page.locator(".summary")).toContainText("1,000,000,000,000,000 × 800,000,000,000,000");
});

test("an exported figure, dropped on any page, reopens with its settings", async ({ page, visit }) => {
  const figure = perkins(["draw", FIGURE_ONE, "--preset", "wynn", "--crosses", "2", "--caption", "a & b", "--font", "7.5"]);
  await visit("#/learn");
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "figure.svg"));
    return data;
  }, figure.toString());
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByLabel("Caption")).toHaveValue("a & b");
  expect(await download(page, button(page, "Download"))).toEqual(figure);

  const plate = perkins(["draw", "--columns", "1"], `${FIGURE_ONE} * first\n(1,1) * second`);
  await visit("#/open");
  await choose(page, "plate.svg", plate);
  expect(await download(page, button(page, "Download"))).toEqual(plate);
});
