// What goes out with the site and the packages: notices, and READMEs that need no repository.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { cratesOf, licenceTexts } from "../../scripts/notices.mjs";

for (const [feature, file, has, lacks] of [
  ["page", "dist/notices.txt", "leptos", "clap"],
  ["npm", "pkg/notices.txt", "tiny-skia", "leptos"],
]) {
  test(`${file} has the licence of the figures' font, and of each crate of its build`, () => {
    const words = (text) => text.replace(/\s+/g, " ").trim();
    const notices = words(readFileSync(file, "utf8"));
    expect(notices.includes(words(readFileSync("src/figure/write/fonts/OFL.txt", "utf8")))).toBe(true);
    const crates = cratesOf(feature);
    expect(crates.map(({ name }) => name)).toContain(has);
    expect(notices).not.toContain(` ${lacks} `);
    for (const crate of crates) {
      expect(notices.includes(`${crate.name} ${crate.version} (`), crate.name).toBe(true);
      for (const text of licenceTexts(crate)) expect(notices.includes(words(text)), crate.name).toBe(true);
    }
  });
}

test("a crate with no licence file gets the standard text in its authors' names, or stops the build", () => {
  const folder = test.info().outputPath("crate");
  mkdirSync(`${folder}/src`, { recursive: true });
  writeFileSync(`${folder}/src/license.rs`, "");
  const crate = { name: "bare", version: "1.0.0", authors: ["The bare team <team@example.org>"], manifest_path: `${folder}/Cargo.toml` };
  expect(licenceTexts({ ...crate, license: "MIT/Apache-2.0" })).toEqual([expect.stringContaining("Copyright (c) The bare team\n")]);
  for (const license of ["BSD-3-Clause", "MIT AND BSD-3-Clause", null]) {
    expect(() => licenceTexts({ ...crate, license })).toThrow("bare ships no licence file");
  }
});

test("the READMEs that a registry shows have no relative link or picture", () => {
  const ofCrate = /^readme = "(.*)"$/m.exec(readFileSync("Cargo.toml", "utf8"))[1];
  const relativeLinks = (file) => readFileSync(file, "utf8").match(/\]\((?!https:|#)[^)]*\)/g) ?? [];
  expect([ofCrate, "pkg/README.md"].flatMap(relativeLinks)).toEqual([]);
  expect(relativeLinks("README.md")).not.toEqual([]);
});
