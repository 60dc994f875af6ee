// Keeps each component's classes its own. The style sheet is one cascade, so a class that two components happen to
// use takes the rules of both.

import { readFileSync, readdirSync } from "node:fs";

/** The classes that any component may use. Each means the same everywhere. */
const SHARED = new Set(
  `aside balance board-holder bracketed busy button canvas cluster complaint details equations error field fitted grey headline hint key notice notice-title
  page-title play position primary progress row scroller scrubber side-choice sketch square swatch toolbar transport unseen zero`.split(/\s+/),
);

/**
 * The component that a source file belongs to: a page, a file or folder of `components`, the shell, or the figures.
 * @param {string} path
 */
const ownerOf = (path) => /^(app\/(pages|components)\/\w+|app\/shell|figure)/.exec(path)?.[0];

/**
 * @param {string} source Rust
 * @returns {string[]} the classes that it gives to elements, and the layers of a scene, which become classes
 */
function classesIn(source) {
  const literal = [...source.matchAll(/class="([^"]*)"|class:([\w-]+)|\.add(?:_marked)?\(\s*"([\w-]+)"/g)];
  // Where a class is chosen in Rust, any lone word that ends an arm of a `match` may be one.
  const chosen = /class=class\b/.test(source) ? [...source.matchAll(/=> \(?"([a-z-]+)"/g)] : [];
  return [...literal, ...chosen].flatMap((match) => match.slice(1).join("").split(" "));
}

/** @returns {Map<string, string>} each source file's text, by its path within src/ */
export function sources() {
  const paths = readdirSync("src", { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
  const own = paths.filter((path) => path.endsWith(".rs") && !path.includes("tests") && ownerOf(path));
  return new Map(own.map((path) => [path, readFileSync(`src/${path}`, "utf8")]));
}

/**
 * @param {string} css
 * @param {Map<string, string>} files as `sources` gives them
 * @returns {string[]} a sentence for each styled class that two components use, and that is not shared on purpose
 */
export function clashes(css, files) {
  const styled = new Set(css.match(/(?<=\.)[a-z][\w-]*/g));
  /** @type {Map<string, Set<string | undefined>>} */
  const owners = new Map();
  for (const [path, source] of files) {
    for (const name of classesIn(source)) owners.set(name, (owners.get(name) ?? new Set()).add(ownerOf(path)));
  }
  return [...owners]
    .filter(([name, users]) => users.size > 1 && styled.has(name) && !SHARED.has(name))
    .map(([name, users]) => `The class “${name}” is used by ${[...users].join(" and ")}. Rename one, or share it in scripts/scopes.mjs.`);
}
