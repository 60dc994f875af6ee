// The service worker, against servers that behave as real hosts and networks do.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { serve } from "../../scripts/serve.mjs";
import { test as base, button, download, expect, headline } from "./site.mjs";

const test = base.extend({
  /** A server with a copy of the site, whose release is called "first". A test may set its `intercept`. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use, testInfo) => {
    const folder = testInfo.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    const server = await serve(folder, { base: "/quilts/", intercept: (...exchange) => host.intercept?.(...exchange) });
    const host = { ...server, folder };
    release(host, "first");
    await use(host);
    host.close();
  },
});

test.use({ serviceWorkers: "allow" });

/** Turns the host's site into another release, whose old files are gone. */
function release({ folder }, version) {
  const old = readdirSync(folder).find((name) => name.startsWith("release-"));
  renameSync(join(folder, old), join(folder, `release-${version}`));
  for (const file of ["index.html", "offline.js"].map((name) => join(folder, name))) {
    const text = readFileSync(file, "utf8");
    writeFileSync(file, text.replaceAll(old, `release-${version}`).replace(/"version":"\w+"/, `"version":"${version}"`));
  }
}

const storedReleases = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));
const runningRelease = (page) => page.locator("meta[name=perkins-release]").getAttribute("content");
const offer = (page) => page.getByRole("status").filter({ hasText: "new version" });

/** A first visit, to a page that starts no worker, until the site is stored. */
async function store(page, host) {
  await page.goto(`${host.url}#/nowhere`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

async function expectToBrowse(page) {
  await page.evaluate(() => (location.hash = "#/order/12"));
  await expect(headline(page)).toHaveText("657 quilts");
}

/** The size of each file that a page may ask the host for. */
function sizesOnHost({ folder }) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file !== "offline.js" && statSync(join(folder, file)).isFile());
  return Object.fromEntries(files.map((file) => [file.replaceAll(sep, "/"), statSync(join(folder, file)).size]));
}

function sizesFetched(page, files) {
  return page.evaluate(async (wanted) => {
    const measure = async (file) => [file, (await (await fetch(file)).blob()).size];
    return Object.fromEntries(await Promise.all(wanted.map(measure)));
  }, files);
}

test("after one visit it works with no server, and has the files that it has not yet used", async ({ page, host }) => {
  await store(page, host);
  expect(await storedReleases(page)).toEqual(["first"]);
  host.close();
  await page.reload();
  await expectToBrowse(page);
  expect((await download(page, button(page, "Save SVG"))).toString()).toContain("<svg");
  const sizes = sizesOnHost(host);
  expect(await sizesFetched(page, Object.keys(sizes))).toEqual(sizes);
  await expect(offer(page)).toHaveCount(0);
});

test("it works offline from a host that redirects /index.html to /", async ({ page, host }) => {
  host.intercept = ({ url }, response) => url.endsWith("/index.html") && response.writeHead(308, { Location: "/quilts/" }).end();
  await store(page, host);
  host.close();
  for (const path of ["", "index.html", "?from=mail"]) {
    await page.goto(host.url + path);
    await expectToBrowse(page);
  }
});

for (const [when, stall] of Object.entries({
  "before it answers": () => true,
  "in the middle of an answer": (_, response) => response.writeHead(200, { "Content-Type": "text/html" }).write("<!doctype html>"),
})) {
  test(`the stored site does not wait for a network that stalls ${when}`, async ({ page, host }) => {
    await store(page, host);
    const asked = [];
    host.intercept = (request, response) => asked.push(request.url) && stall(request, response);
    await page.reload();
    await expectToBrowse(page);
    // Nothing waits for the look for a new release.
    expect(asked.filter((url) => url !== "/quilts/offline.js")).toEqual([]);
  });
}

test("after a new release an open tab goes on working, and offers to reload", async ({ page, context, host }) => {
  await store(page, host);
  const lazyFiles = Object.entries(sizesOnHost(host)).filter(([file]) => file.startsWith("release-"));
  release(host, "second");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(offer(page)).toBeVisible();

  const newTab = await context.newPage();
  await newTab.goto(host.url);
  await expectToBrowse(newTab);
  expect(await runningRelease(newTab)).toBe("release-second");
  await expect(offer(newTab)).toHaveCount(0);
  await newTab.close();

  const workers = new Set();
  page.on("worker", (worker) => workers.add(/release-(\w+)/.exec(worker.url())[1]));
  await expectToBrowse(page);
  expect(await sizesFetched(page, lazyFiles.map(([file]) => file))).toEqual(Object.fromEntries(lazyFiles));
  expect([...workers]).toEqual(["first"]);

  host.close();
  workers.clear();
  await Promise.all([page.waitForEvent("load"), button(offer(page), "Reload").click()]);
  await expect(headline(page)).toHaveText("657 quilts");
  expect([...workers]).toEqual(["second"]);
  await expect(offer(page)).toHaveCount(0);
  await expect.poll(() => storedReleases(page)).toEqual(["second"]);
});

test("a later visit finds a new release, and the offer can be put off", async ({ page, host }) => {
  await store(page, host);
  release(host, "second");
  await page.reload();
  await button(offer(page), "Later").click();
  await expect(offer(page)).toHaveCount(0);
  expect(await runningRelease(page)).toBe("release-first");
  await page.reload();
  expect(await runningRelease(page)).toBe("release-second");
});

for (const [fault, file, status] of [
  ["lacks a file", "worker_bg.wasm", 404],
  ["gives a page for a missing file", "worker_bg.wasm", 200],
  ["has the page of another release", "index.html", 200],
]) {
  test(`a release is not taken from a host that ${fault}`, async ({ page, host }) => {
    await store(page, host);
    release(host, "second");
    host.intercept = ({ url }, response) => url.endsWith(file) && response.writeHead(status, { "Content-Type": "text/html" }).end("<p>");
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
      return installing.state;
    });
    expect(outcome).toBe("redundant");
    expect(await storedReleases(page)).toEqual(["first"]);
    await page.reload();
    await expectToBrowse(page);
  });
}

const registrations = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
const OTHER_PROJECT = "<!doctype html><title>Another project</title>";

for (const [how, answerForScript] of Object.entries({
  "has no such file": (response) => response.writeHead(404).end(),
  "gives its own page for every address": (response) => response.writeHead(200, { "Content-Type": "text/html" }).end(OTHER_PROJECT),
})) {
  test(`the stored site gives way to another project that ${how}`, async ({ page, host }) => {
    await store(page, host);
    host.intercept = ({ url }, response) =>
      url.endsWith(".js") ? answerForScript(response) : response.writeHead(200, { "Content-Type": "text/html" }).end(OTHER_PROJECT);
    await page.reload({ waitUntil: "commit" });
    await expect(page).toHaveTitle("Another project");
    expect(await registrations(page)).toBe(0);
    expect(await storedReleases(page)).toEqual([]);
  });
}

for (const status of [302, 401, 503]) {
  test(`it stays when the server answers ${status}`, async ({ page, host }) => {
    await store(page, host);
    const asked = new Promise((resolve) => {
      host.intercept = ({ headers }, response) => {
        // The browser's own look for a new release has this header.
        response.writeHead(status, { Location: "/login", "Content-Type": "text/html" }).end("<p>", () => headers["service-worker"] || resolve());
        return true;
      };
    });
    await page.reload();
    await asked;
    await expectToBrowse(page);
    expect(await registrations(page)).toBe(1);
    expect(await storedReleases(page)).toEqual(["first"]);
  });
}

const storedFiles = (page) =>
  page.evaluate(async () => (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))).flat().length);

for (const [what, evict, comeBack] of [
  ["all of the store", async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))), (page) => page.reload()],
  [
    "one file",
    async () => (await caches.open((await caches.keys())[0])).delete("release-first/worker_bg.wasm"),
    (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange"))),
  ],
]) {
  test(`when the browser evicts ${what}, it is stored again`, async ({ page, host }) => {
    await store(page, host);
    const all = Object.keys(sizesOnHost(host)).length;
    await page.evaluate(evict);
    expect(await storedFiles(page)).toBeLessThan(all);
    await comeBack(page);
    await expect.poll(() => storedFiles(page)).toBe(all);
    host.close();
    await page.reload();
    await expectToBrowse(page);
  });
}

/** Runs the server of `make run`, and gives its address and a way to stop it. */
async function makeRun(env) {
  const server = spawn(process.execPath, ["scripts/serve.mjs"], { env: { ...process.env, OFFLINE: "", ...env } });
  const [greeting] = await once(server.stdout, "data");
  return { url: /http:\S+/.exec(greeting)[0], stop: () => server.kill() && once(server, "exit") };
}

test("`make run` stores the site only if it is asked to, and removes a copy that was stored before", async ({ page }) => {
  const asked = await makeRun({ PORT: "0", OFFLINE: "1" });
  await store(page, asked).finally(asked.stop);
  const plain = await makeRun({ PORT: new URL(asked.url).port });
  try {
    const script = page.waitForResponse((response) => response.url().endsWith("/updates.js") && !response.fromServiceWorker());
    await page.reload({ waitUntil: "commit" });
    // This is the only script that registers a worker.
    expect(await (await script).text()).toBe("");
    await expect(headline(page)).toHaveText("183 quilts");
    expect(await registrations(page)).toBe(0);
    expect(await storedReleases(page)).toEqual([]);
  } finally {
    await plain.stop();
  }
});
