// The site's one style sheet.

import { readFileSync } from "node:fs";

/** @returns {string} */
export function styleSheet() {
  const read = (/** @type {string} */ name) => readFileSync(`www/style/${name}`, "utf8");
  return read("all.css").replace(/^@import "(.+)";$/gm, (_, name) => read(name));
}
