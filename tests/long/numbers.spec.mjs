import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { button, download, expect, test } from "../browser/site.mjs";

test("the Numbers page computes every sequence to the paper's length, and its tables fit an article", async ({ page, visit }) => {
  test.setTimeout(900_000);
  await visit("#/numbers?compute=all&side=120");
  await expect(page.locator(".verdict")).toContainText("Side 120 needs 19 squares", { timeout: 800_000 });
  await expect(page.locator(".progress")).toHaveCount(0, { timeout: 800_000 });
  await expect(page.locator(":is(.sequences, .heat-map) .pending")).toHaveCount(0);
  await expect(page.locator(".sequences .agrees")).toHaveCount(22);
  await expect(page.locator(".differs")).toHaveCount(0);

  const tables = [];
  for (const control of await button(page, "LaTeX").all()) tables.push(await download(page, control));
  expect(tables).toHaveLength(5);
  const article = test.info().outputPath("tables.tex");
  writeFileSync(article, `\\documentclass{article}\\begin{document}\n${tables.join("\n")}\\end{document}`);
  const log = execFileSync("pdflatex", ["-halt-on-error", article], { cwd: test.info().outputDir }).toString();
  expect(log).not.toContain("Overfull");
});
