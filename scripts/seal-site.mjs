// Trunk's last step. It adds the fonts, styles, notices and first picture, moves the code and data into a folder named by the contents of the
// whole release, so that no cache can mix two releases, and tells the service worker what to keep.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { notices } from "./notices.mjs";
import { clashes, sources } from "./scopes.mjs";
import { styleSheet } from "./styles.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";

/**
 * @param {string} file
 * @param {string} placeholder
 * @param {string} text
 */
function fillIn(file, placeholder, text) {
  const contents = readFileSync(join(site, file), "utf8");
  if (!contents.includes(placeholder)) throw new Error(`${file} has no ${placeholder}`);
  writeFileSync(join(site, file), contents.replaceAll(placeholder, () => text));
}

const FONT = "node_modules/@fontsource/stix-two-text";
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
// The page's own words need only these. A user's other letters fall back to a system font.
const STYLES = { normal: `${ASCII}×÷−–‘’“”…·↓`, italic: `${ASCII.replace(/[^\w ,.:?-]/g, "")}‘’“”` };
for (const [style, characters] of Object.entries(STYLES)) {
  const font = readFileSync(`${FONT}/files/stix-two-text-latin-400-${style}.woff2`);
  writeFileSync(join(site, `serif-${style}.woff2`), await subsetFont(font, characters, { targetFormat: "woff2" }));
}

const faults = clashes(styleSheet(), sources());
if (faults.length) throw new Error(faults.join("\n"));
writeFileSync(join(site, "style.css"), styleSheet());
writeFileSync(join(site, "notices.txt"), notices("page", { "STIX Two Text, the page's font": `${FONT}/LICENSE` }));

// Each section of the table of fewest squares is a file, so that the page fetches only what it needs.
// src/fewest/packed.rs gives the format.
const table = readFileSync("src/fewest/table.bin");
for (let at = table.indexOf("\n") + 1, number = 0; at < table.length; number++) {
  const end = at + 4 + table.readUInt32LE(at);
  writeFileSync(join(site, `fewest-${number}.bin`), table.subarray(at + 4, end));
  at = end;
}

// The page's own code draws what stands for it while it loads. With no window, it starts as a worker would.
Object.assign(globalThis, { postMessage() {} });
const [pageModule, workerModule] = ["page", "worker"].map((name) => readFileSync(join(site, `${name}_bg.wasm`)));
const page = await import(`data:text/javascript;base64,${readFileSync(join(site, "page.js"), "base64")}`);
page.initSync({ module: pageModule });
fillIn("index.html", "PLACEHOLDER", page.placeholder());
fillIn("index.html", "MODULE_BYTES", String(pageModule.length + workerModule.length));

const files = readdirSync(site).sort();
const version = files
  .reduce((hash, file) => hash.update(readFileSync(join(site, file))), createHash("sha256"))
  .digest("hex")
  .slice(0, 16);
const folder = `release-${version}`;
mkdirSync(join(site, folder));
// The page names these by fixed addresses. Anything else it finds through its release's folder.
const STAYS_AT_TOP = /^(index\.html|offline\.js|icon\.svg|notices\.txt)$/;
const placed = files.map((file) => {
  if (STAYS_AT_TOP.test(file)) return file;
  renameSync(join(site, file), join(site, folder, file));
  return `${folder}/${file}`;
});

fillIn("index.html", "./page", `./${folder}/page`);
fillIn("index.html", "RELEASE_FOLDER", folder);
const release = { version, files: placed.filter((file) => file !== "offline.js") };
fillIn("offline.js", '{ version: "", files: [""] }', JSON.stringify(release));
