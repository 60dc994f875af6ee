// Tests of a small application under each bundler, with no plug-in or setting to make it work.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify, stripVTControlCharacters } from "node:util";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.mjs";
import { installPackage } from "./project.mjs";

const HEAD = '<!doctype html><link rel="icon" href="data:,"><body>';
const APPLICATION = {
  "index.html": `${HEAD}<script type="module" src="./main.js"></script>`,
  // The message is sent at once, so the worker must be listening as soon as its imports have run.
  "main.js": `import { enumerate, svg } from "perkins";
    document.body.innerHTML = [...enumerate(8)].map((code) => svg(code)).join("");
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => (document.title = data);
    worker.postMessage(12);`,
  "worker.js": `import { count, fewest } from "perkins";
    onmessage = ({ data }) => postMessage([count(data).quilts, fewest(266).order].join(" "));`,
};

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  project: async ({}, use) => {
    const project = installPackage();
    for (const [name, text] of Object.entries(APPLICATION)) writeFileSync(join(project, name), text);
    await use(project);
    rmSync(project, { recursive: true, maxRetries: 3 });
  },
});

async function expectToRun(page, url) {
  const complaints = [];
  page.on("console", (message) => ["warning", "error"].includes(message.type()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(url);
  await expect(page.locator("svg")).toHaveCount(6);
  await expect(page).toHaveTitle("657 22");
  expect(complaints).toEqual([]);
}

async function expectBuildToRun(page, project) {
  const site = await serve(join(project, "dist"));
  await expectToRun(page, site.url).finally(site.close);
}

/** The address that a development server prints when it is ready. */
function addressOf(server) {
  return new Promise((resolve, reject) => {
    let said = "";
    server.on("exit", () => reject(new Error(`The server stopped: ${said}`)));
    server.stdout.on("data", (text) => {
      said += text;
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(said));
      if (address) resolve(address[0]);
    });
  });
}

export function testUnderVite(version) {
  const vite = fileURLToPath(new URL(`node_modules/vite${version}/bin/vite.js`, import.meta.url));

  test(`the package runs under Vite ${version}'s development server`, async ({ page, project }) => {
    const server = spawn("node", [vite, "--host", "127.0.0.1"], { cwd: project, stdio: ["pipe", "pipe", "inherit"] });
    const stopped = once(server, "exit");
    try {
      await expectToRun(page, await addressOf(server));
    } finally {
      server.kill();
      await stopped;
    }
  });

  test(`the package runs when built by Vite ${version}`, async ({ page, project }) => {
    const { status, stderr } = spawnSync("node", [vite, "build"], { cwd: project, encoding: "utf8" });
    expect(status, stderr).toBe(0);
    await expectBuildToRun(page, project);
    // Only the worker calls fewest.
    const table = readFileSync("src/fewest/table.bin", "base64").slice(0, 100);
    const assets = join(project, "dist", "assets");
    const withTable = readdirSync(assets).filter((file) => readFileSync(join(assets, file), "utf8").includes(table));
    expect(withTable).toEqual([expect.stringMatching(/^worker/)]);
  });
}

export function testUnderWebpack(mode) {
  test(`the package runs when built by webpack for ${mode}, with no warning`, async ({ page, project }) => {
    const { default: webpack } = await import("webpack");
    // Its performance hints would remark on any file of over 250 kB, which the engine is in any form.
    const settings = { mode, context: project, entry: "./main.js", output: { path: join(project, "dist") }, performance: false };
    const { errors, warnings } = (await promisify(webpack)(settings)).compilation;
    expect([...errors, ...warnings].map(String)).toEqual([]);
    writeFileSync(join(project, "dist", "index.html"), `${HEAD}<script src="main.js"></script>`);
    await expectBuildToRun(page, project);
  });
}
