// Where browsers and served files are found, on made-up systems.

import { mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join, posix, win32 } from "node:path";
import { expect, test } from "@playwright/test";
import { findBrowser } from "../../scripts/browsers.mjs";
import { fileAt } from "../../scripts/serve.mjs";
import { SNAP_STUB, writeProgram } from "./programs.mjs";

const folder = (name) => test.info().outputPath("a system", name);

test("browsers are found where macOS and Windows keep them", () => {
  for (const [variable, platform, path] of [
    ["CHROMIUM", "darwin", "home/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
    ["FIREFOX", "darwin", "home/Applications/Firefox.app/Contents/MacOS/firefox"],
    ["CHROMIUM", "win32", "home/AppData/Local/Google/Chrome/Application/chrome.exe"],
    ["FIREFOX", "win32", "Program Files/Mozilla Firefox/firefox.exe"],
  ]) {
    const env = { HOME: folder("home"), PROGRAMFILES: folder("Program Files"), LOCALAPPDATA: folder("home/AppData/Local") };
    const program = writeProgram(folder(path));
    expect(findBrowser(variable, { env, platform })).toBe(program);
  }
});

test("snaps and their stubs are passed over, and the variable comes first", () => {
  writeProgram(folder("usr/bin/chromium-browser"), SNAP_STUB);
  mkdirSync(folder("snap/bin"), { recursive: true });
  symlinkSync(writeProgram(folder("usr/bin/snap")), folder("snap/bin/chromium"));
  const env = { HOME: folder("home"), PATH: [folder("usr/bin"), folder("snap/bin")].join(delimiter) };
  const find = (more = {}) => findBrowser("CHROMIUM", { env: { ...env, ...more }, platform: "linux" });
  expect(find).toThrow("set CHROMIUM to its path");
  for (const path of ["home/.cache/perkins/bin/chromium", "usr/bin/google-chrome"]) {
    writeProgram(folder(path));
    expect(find()).toBe(folder(path));
  }
  expect(find({ CHROMIUM: join("my", "own") })).toBe(join("my", "own"));
});

test("the server finds its files with either kind of path, and only its own", () => {
  for (const [paths, site, expected] of [
    [posix, "/my site", ["/my site/index.html", "/my site/release-1/a b.js"]],
    [win32, "C:\\my site", ["C:\\my site\\index.html", "C:\\my site\\release-1\\a b.js"]],
  ]) {
    const find = (address) => fileAt(address, { folder: site, base: "/course/quilts/" }, paths);
    expect(["/course/quilts/?x=1", "/course/quilts/release-1/a%20b.js"].map(find)).toEqual(expected);
    for (const address of ["/course/", "/course/quilts/../x", "/course/quilts/..%2Fx", "/course/quilts/..%5Cx"]) {
      expect(() => find(address)).toThrow("outside the site");
    }
  }
});
