// Trunk's last step. It names the worker's folder by the contents of the whole release, as Trunk leaves
// the worker's files unhashed, and tells the service worker what to keep.

import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";

/**
 * @param {string} file
 * @param {string} placeholder
 * @param {string} text
 */
function fillIn(file, placeholder, text) {
  const contents = readFileSync(join(site, file), "utf8");
  if (!contents.includes(placeholder)) throw new Error(`${file} has no ${placeholder}`);
  writeFileSync(join(site, file), contents.replace(placeholder, () => text));
}

appendFileSync(join(site, "notices.txt"), readFileSync("node_modules/@fontsource/stix-two-text/LICENSE"));

const files = readdirSync(site).sort();
const version = files
  .reduce((hash, file) => hash.update(readFileSync(join(site, file))), createHash("sha256"))
  .digest("hex")
  .slice(0, 16);
const folder = `worker-${version}`;
mkdirSync(join(site, folder));
const placed = files.map((file) => {
  if (!file.startsWith("worker")) return file;
  renameSync(join(site, file), join(site, folder, file));
  return `${folder}/${file}`;
});

fillIn("index.html", "WORKER_FOLDER", folder);
const release = { version, files: placed.filter((file) => file !== "offline.js") };
fillIn("offline.js", '{ version: "", files: [""] }', JSON.stringify(release));
