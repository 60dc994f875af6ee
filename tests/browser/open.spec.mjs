import { FIGURE_ONE, button, download, expect, perkins, tablecode, test } from "./site.mjs";

const box = (page) => page.getByRole("textbox", { name: /^Paste a code/ });
const choose = (page, name, buffer) => page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });

test("a pasted rectangle opens, and says what does not apply to it", async ({ page, visit }) => {
  await visit("#/open");
  await box(page).fill("(50,34,46)(22,12)(10,48)(44,6)(38)");
  await expect(tablecode(page)).toHaveText("10 130 94 50 34 46 22 12 10 48 44 6 38");
  await page.getByRole("link", { name: "Open its page" }).click();
  await expect(page.getByText("in which every size is a multiple of 2")).toBeVisible();
  await page.getByRole("link", { name: "Watch its search" }).click();
  await expect(page.getByRole("alert")).toContainText("only for squares");
});

test("an error marks where the code stops fitting, and keeps the text through a reload", async ({ page, visit }) => {
  const text = "(25,17,23)(11,7)(5,24)(22,4)(19)";
  await visit("#/open");
  await box(page).fill(text);
  await expect(page).toHaveURL(/text=/);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(/Line 1: the fifth size, 7, does not fit.*the slip may be earlier/);
  await expect(page.locator(".broken .fills rect")).toHaveCount(4);
  await expect(page.locator(".broken .offender text")).toHaveText("7");
  await expect(box(page)).toHaveValue(text);
});

test("the one wrong number is named, and a button changes just that", async ({ page, visit }) => {
  await visit("#/open");
  await box(page).fill("Moroń 13\n(18,15)(7,8)(13,4)(10,1)(9)");
  await expect(page.getByRole("alert")).toContainText("13 should be 14");
  await expect(page.locator(".broken")).toHaveCount(0);
  await button(page, "Change 13 to 14").click();
  await expect(box(page)).toHaveValue("Moroń 13\n(18,15)(7,8)(14,4)(10,1)(9)");
  await expect(tablecode(page)).toHaveText("9 33 32 18 15 7 8 14 4 10 1 9");
  await expect(page.getByRole("alert")).toHaveCount(0);

  await box(page).fill("18 15 7 8 13 4 10 1 9");
  await button(page, "Change 13 to 14").click();
  await expect(tablecode(page)).toHaveText("9 33 32 18 15 7 8 14 4 10 1 9");
});

test("a file of 100,000 codes in UTF-16 loses only its bad line", async ({ page, visit }) => {
  const codes = Array.from({ length: 100_000 }, (_, index) => `(${index + 1},${index + 1}) * <b>${index + 1}</b>`);
  codes[41] = "(3,2)(7)";
  await visit("#/open");
  await choose(page, "many.txt", Buffer.from(`\ufeffMy codes\r\n${codes.join("\r\n")}`, "utf16le"));
  await expect(page.getByText("Read 99,999 dissections from many.txt.")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("Line 43");
  await expect(page.locator("#quilt-0 .card-label")).toHaveText("<b>1</b>");
  await page.locator(".gallery").press("End");
  await expect(tablecode(page)).toHaveText("2 200000 100000 100000 100000");
});

test("2,000 squares with a side near 10^15 open", async ({ page, visit }) => {
  await visit("#/open");
  await box(page).fill(`2000 ${50 * 2e13} ${40 * 2e13}${" 20000000000000".repeat(2000)}`);
  await expect(page.locator(".open-figure .outlines rect")).toHaveCount(2000);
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

test("the notation is shown, and the menu settles a text with two meanings", async ({ page, visit }) => {
  await visit("#/open");
  await button(page, "Drawing").click();
  await expect(page.getByText("Read 1 dissection. Notation: Box drawing.")).toBeVisible();
  await box(page).fill("1 1\n1 1");
  await expect(page.getByRole("alert")).toContainText("ambiguous");
  await expect(page.locator(".candidates figure")).toHaveCount(2);
  await button(page, "Read as a grid of sizes").click();
  await expect(tablecode(page)).toHaveText("4 2 2 1 1 1 1");
  await page.getByLabel("Notation", { exact: true }).selectOption({ label: "Grid of letters or piece numbers" });
  await expect(page).toHaveURL(/from=piece-grid/);
  await page.reload();
  await expect(tablecode(page)).toHaveText("1 2 2 2");
});

test("sizes in no order are arranged unasked, in every rectangle, as the command arranges them", async ({ page, visit }) => {
  const sizes = "1,1,1,1,2,2,3,3,3,5";
  const tilings = perkins(["arrange", sizes, "--width", "any"]).toString().trim().split("\n");
  await visit("#/open");
  await box(page).fill(sizes);
  await expect(page.getByText(`${tilings.length} tilings, up to symmetry. The search is complete.`)).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(tablecode(page)).toHaveText(tilings[0]);
  await page.locator(".gallery").press("End");
  await expect(tablecode(page)).toHaveText(tilings.at(-1));

  await box(page).fill("1 4 7 8 9 10 14 15 18");
  await expect(tablecode(page)).toHaveText("9 33 32 18 15 7 8 14 4 10 1 9");
  await expect(page.locator(".gallery")).toHaveCount(0);
  await page.getByLabel("Width").fill("44");
  await page.getByLabel("Width").press("Enter");
  await expect(page.getByText("These sizes do not tile 44 × 24")).toBeVisible();
});

test("a long arrangement shows progress, and keeps what it has found when cancelled", async ({ page, visit }) => {
  await visit("#/open");
  await box(page).waitFor();
  // From inside the page, so that the search cannot reach its limit first on a fast machine.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector("#quilt-1") || !document.querySelector("progress")) return;
      observer.disconnect();
      document.querySelector(".progress button").click();
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  await box(page).fill([...Array(25).fill(1), ...Array(10).fill(2), ...Array(7).fill(3), 4].join(", "));
  await expect(page.getByText(/^Stopped before the end, with [\d,]+ tilings/)).toBeVisible();
  await expect(page.locator("#quilt-1")).toBeVisible();
  const stopped = await page.locator(".progress").textContent();
  await button(page, "Resume").click();
  await expect(page.locator(".progress")).not.toHaveText(stopped);
});
