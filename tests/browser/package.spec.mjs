// The npm package, as a user gets it: packed, and installed outside the checkout.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { serve } from "../../scripts/serve.mjs";
import { installPackage } from "../bundlers/project.mjs";
import { DUDENEY, FIGURE_ONE, expect, perkins, test } from "./site.mjs";

let project;

function node(source) {
  writeFileSync(join(project, "main.mjs"), source);
  return execFileSync("node", ["main.mjs"], { cwd: project, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });
}

const evaluate = (expression) => JSON.parse(node(`import * as p from "perkins"; console.log(JSON.stringify(${expression}));`));

test.beforeAll(() => {
  project = installPackage();
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("in Node it gives what the command line does", () => {
  expect(evaluate("[...p.enumerate(12)]").join("\n")).toBe(perkins(["enumerate", "12"]).toString().trim());
  expect(evaluate('p.count(9, { method: "graph" })')).toEqual(JSON.parse(perkins(["count", "9", "--method", "graph", "--json"])));
  expect(evaluate(`p.svg(p.parse("${FIGURE_ONE}"), { width: 50, preset: "journal", grid: true, crosses: [2] })`)).toBe(
    perkins(["draw", FIGURE_ONE, "--preset", "journal", "--width", "50", "--grid", "--crosses", "2"]).toString(),
  );
  for (const side of [266, 40000, 1e15]) {
    expect(evaluate(`p.fewest(${side})`)).toEqual(JSON.parse(perkins(["fewest", String(side), "--json"])));
  }
  for (const [width, height] of [[13, 11], [999, 1000], [386, 20]]) {
    expect(evaluate(`p.fewestRectangle(${width}, ${height})`)).toEqual(JSON.parse(perkins(["fewest", `${width}x${height}`, "--json"])));
  }
  const [leader] = perkins(["convert", "--one-per", "family"], perkins(["enumerate", "9", "--side", "6"])).toString().split("\n");
  expect(evaluate(`p.family(p.family("${leader}").at(-1))[0]`)).toBe(leader);
  expect(evaluate('p.family("7 4 4 2 2 2 1 1 1 1")')).toHaveLength(2);
  expect(evaluate(`p.graph("${FIGURE_ONE}").edges`)).toContainEqual({ from: "c", to: "f", colour: "north-south" });
  expect(evaluate("p.parse([[2, 1], [1], [1, 1, 1]])")).toMatchObject({ tablecode: "6 3 3 2 1 1 1 1 1", symmetry: "diagonal", crosses: 1 });
});

test("it draws every format and plates as the command line does, and opens its own files", () => {
  const bytes = (figure) => Buffer.from(evaluate(`Buffer.from(${figure}.bytes).toString("base64")`), "base64");
  const options = 'panels: ["squares", "graph"], shade: ["a", "e"], minFont: 7, inset: false';
  const flags = ["--panels", "squares,graph", "--shade", "a,e", "--min-font", "7", "--inset", "off"];
  for (const format of ["pdf", "png", "tikz"]) {
    const figure = `p.draw("${FIGURE_ONE}", { format: "${format}", ${options} })`;
    expect(bytes(figure).equals(perkins(["draw", FIGURE_ONE, "--format", format, ...flags])), format).toBe(true);
    expect(bytes(`p.draw(${figure}.bytes)`).toString()).toBe(perkins(["draw", FIGURE_ONE, ...flags]).toString());
  }
  expect(bytes('p.draw([...p.enumerate(9)], { sort: "varied", height: 80 })').toString()).toBe(
    perkins(["draw", "--sort", "varied", "--height", "80"], perkins(["enumerate", "9"])).toString(),
  );
  expect(evaluate("p.draw([...p.enumerate(9)], { width: 30 }).notes")).toEqual([expect.stringContaining("left out")]);
});

test("a list streams: its first quilt comes without the rest", () => {
  expect(evaluate('p.enumerate(16, { method: "cover", side: 4 }).next().value')).toMatch(/^16 4 4 /);
  expect(evaluate("p.enumerate(20).next().value")).toMatch(/^20 /);
});

test("bad arguments throw ordinary errors, and leave it usable", () => {
  const calls = {
    'p.count("12")': "must be a number",
    "p.enumerate(2.5)": "whole number",
    "p.fewest(2.5)": "is not a side",
    "p.fewestRectangle(13, 0.5)": "is not a rectangle",
    "p.fewestRectangle(13)": "the height must be a number",
    "p.fewest(1e16)": "past the limit",
    "p.count(99)": "past the limit",
    "p.count(2 ** 40)": "bad options",
    'p.count(8, { method: "magic" })': "magic",
    "p.count(8, { side: NaN })": "NaN",
    "p.count(8, { sied: 5 })": "sied",
    "p.count(8, { part: [3, 0] })": "no part",
    "p.count(8, null)": "must be an object",
    "p.parse()": "must be a string",
    'p.parse("(2,2)(3)")': "leave a gap",
    'p.svg("1 1 1 1", { width: -1 })': "from 10 to 1000",
  };
  const attempts = Object.keys(calls).map((call) => `(() => { try { ${call}; } catch (error) { return error instanceof Error && error.message; } })()`);
  expect(evaluate(`[${attempts}, p.count(8).quilts]`)).toEqual([...Object.values(calls).map((words) => expect.stringContaining(words)), 6]);
});

/** The README's examples in a language. */
function examples(language) {
  const readme = readFileSync(join(project, "node_modules/perkins/README.md"), "utf8");
  return [...readme.matchAll(/```(\w+)\n(.*?)```/gs)].filter(([, own]) => own === language).map(([, , example]) => example);
}

test("its README's examples run", () => {
  const [reading, sheet, drawing] = examples("js").map(node);
  expect(reading).toContain(`657\n${DUDENEY}\n33 32 true\n`);
  expect([sheet, drawing]).toEqual(["true\n", "application/pdf\n"]);
});

for (const compiler of ["node_modules/typescript", "tests/bundlers/node_modules/typescript5.0", "tests/bundlers/node_modules/typescript7"]) {
  test(`its types check the README's examples and refuse a bad call, under ${compiler}`, () => {
    const scripts = examples("html").map((html) => /<script.*?>(.*)<\/script>/s.exec(html)[1]);
    const bad = 'import { count } from "perkins";\n// @ts-expect-error The method does not exist.\ncount(8, { method: "magic" });';
    const files = [...examples("js"), ...scripts, bad].map((source, index) => {
      writeFileSync(join(project, `typed-${index}.ts`), source);
      return `typed-${index}.ts`;
    });
    const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
    const { status, stdout } = spawnSync(process.execPath, [resolve(compiler, "bin/tsc"), ...options, ...files], { cwd: project, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });
}

test("it carries the notices of the crates in it", () => {
  expect(readFileSync(join(project, "node_modules/perkins/notices.txt"), "utf8")).toMatch(/^tiny-skia \d/m);
});

test("it runs from a plain module script, and in a plain worker", async ({ page }) => {
  writeFileSync(
    join(project, "index.html"),
    `<!doctype html><body><script type="module">
      import { enumerate, svg } from "./node_modules/perkins/index.js";
      document.body.innerHTML = [...enumerate(8)].map((code) => svg(code)).join("");
      const worker = new Worker("worker.js", { type: "module" });
      worker.onmessage = ({ data }) => (document.title = data);
      worker.postMessage(12);
    </script>`,
  );
  writeFileSync(
    join(project, "worker.js"),
    `import { count } from "./node_modules/perkins/index.js";
    onmessage = ({ data }) => postMessage(count(data).quilts);`,
  );
  const site = await serve(project);
  await page.goto(site.url);
  await expect(page.locator("svg")).toHaveCount(6);
  await expect(page).toHaveTitle("657");
  site.close();
});
