// The licences of what a WebAssembly build contains: the figures' font, and the crates in Cargo.lock.
// As a command, it prints those of the build whose feature it is given.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { isCommand } from "./serve.mjs";

/** @typedef {{ name: string, version: string, license: string | null, authors: string[], manifest_path?: string }} Crate */

const LICENCE_FILE = /(^|[/\\])(licen[cs]e|copying|copyright|notice|unlicense|ofl)([-_.][^/\\]*)?(?<!\.rs)$/i;
const NOT_COMPILED = /^(tests|examples|benches)[/\\]/;

/** Every build has it, and it is in no lock file. @type {Crate} */
const STANDARD_LIBRARY = { name: "The Rust standard library", version: "", license: "MIT OR Apache-2.0", authors: ["The Rust Project Contributors"] };

/**
 * Macros are left out, as they run in the compiler.
 * @param {string} feature
 * @returns {Crate[]}
 */
export function cratesOf(feature) {
  const cargo = (/** @type {string[]} */ ...words) =>
    execFileSync("cargo", [...words, "--locked", "--no-default-features", "--features", feature], { encoding: "utf8", maxBuffer: 1 << 28 });
  const tree = cargo("tree", "--target", "wasm32-unknown-unknown", "--edges", "normal,no-proc-macro", "--prefix", "none");
  // The first line is perkins itself.
  const contained = new Set(tree.split("\n").slice(1).map((line) => line.split(" ", 2).join(" ")));
  /** @type {Crate[]} */
  const all = JSON.parse(cargo("metadata", "--format-version=1")).packages;
  return all.filter(({ name, version }) => contained.has(`${name} v${version}`));
}

/**
 * The licence files that a crate ships, or else the standard text of a licence that it names.
 * @param {Crate} crate
 * @returns {string[]}
 */
export function licenceTexts({ name, license, authors, manifest_path }) {
  const folder = manifest_path && dirname(manifest_path);
  const entries = folder ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const files = paths.filter((path) => LICENCE_FILE.test(path) && !NOT_COMPILED.test(path.slice(`${folder}/`.length)));
  if (files.length) return files.sort().map((file) => readFileSync(file, "utf8"));

  const offered = license?.split(/ OR |\//) ?? [];
  if (offered.includes("MIT")) {
    const holders = authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ") || `the authors of ${name}`;
    return [readFileSync("LICENSE-MIT", "utf8").replace(/^Copyright .*$/m, () => `Copyright (c) ${holders}`)];
  }
  if (offered.includes("Apache-2.0")) return [readFileSync("LICENSE-APACHE", "utf8")];
  throw new Error(`${name} ships no licence file, and there is no text here for ${license}`);
}

/**
 * Each text stands once, under all that it covers.
 * @param {string} feature
 * @param {Record<string, string>} others The licence files of whatever else goes out with the build, by its name.
 * @returns {string}
 */
export function notices(feature, others = {}) {
  /** @type {Map<string, { text: string, covers: Set<string> }>} */
  const byWords = new Map();
  const add = (/** @type {string} */ title, /** @type {string} */ text) => {
    const words = text.replace(/\s+/g, " ").trim();
    const notice = byWords.get(words) ?? { text: text.replaceAll("\r", "").trimEnd(), covers: new Set() };
    notice.covers.add(title);
    byWords.set(words, notice);
  };
  add("perkins", readFileSync("LICENSE-MIT", "utf8"));
  add("perkins", readFileSync("LICENSE-APACHE", "utf8"));
  add("STIX Two Text, the figures' font", readFileSync("src/figure/write/fonts/OFL.txt", "utf8"));
  for (const [title, file] of Object.entries(others)) add(title, readFileSync(file, "utf8"));
  for (const crate of [STANDARD_LIBRARY, ...cratesOf(feature)]) {
    const title = `${`${crate.name} ${crate.version}`.trim()} (${crate.license})`;
    for (const text of licenceTexts(crate)) add(title, text);
  }
  const rule = "=".repeat(80);
  return [
    "perkins is offered under the MIT licence or the Apache License 2.0, at your choice.\n" +
      "It contains the fonts and the Rust crates that are named below, each above its licence.",
    ...[...byWords.values()].map(({ text, covers }) => [rule, ...covers, rule, "", text].join("\n")),
  ].join("\n\n\n").concat("\n");
}

if (isCommand(import.meta.url)) process.stdout.write(notices(process.argv[2]));
