// The package's API. The types and their documentation are in index.d.ts.

import start, * as engine from "./wasm/engine.js";

const address = new URL("./wasm/engine_bg.wasm", import.meta.url);
// In a variable, so that bundlers for the browser leave it alone.
const fileSystem = "node:fs/promises";
await start({
  module_or_path: address.protocol === "file:" ? (await import(/* @vite-ignore */ fileSystem)).readFile(address) : address,
});

/**
 * @param {unknown} options
 * @returns {[string, unknown][]}
 */
function entries(options) {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError("the options must be an object");
  }
  return Object.entries(options).filter(([, value]) => value !== undefined);
}

/**
 * @param {number} order
 * @param {unknown} options
 * @returns {string}
 */
function query(order, options) {
  if (typeof order !== "number") throw new TypeError(`the order must be a number, but its type is ${typeof order}`);
  if (!Number.isSafeInteger(order) || order < 1) throw new RangeError(`the order must be a whole number from 1, not ${order}`);
  // JSON would turn NaN into null, which would pass for a missing option.
  const exact = (/** @type {string} */ name, /** @type {unknown} */ value) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError(`${name} must be a whole number, not ${value}`);
    return value;
  };
  return JSON.stringify({ ...Object.fromEntries(entries(options)), order }, exact);
}

/**
 * @param {unknown} code
 * @returns {string}
 */
function text(code) {
  if (typeof code === "string") return code;
  if (typeof code === "object" && code !== null) return JSON.stringify(code);
  throw new TypeError("the code must be a string, an array of sizes, or a dissection from parse()");
}

/**
 * @param {unknown} options
 * @returns {string}
 */
function settings(options) {
  return JSON.stringify(entries(options).map(([name, value]) => [name, Array.isArray(value) ? value.join("") : String(value)]));
}

/**
 * @param {engine.Listing} listing
 * @returns {Generator<string, void>}
 */
function* drain(listing) {
  try {
    for (let lines; (lines = listing.more()) !== undefined; ) yield* lines.split("\n").slice(0, -1);
  } finally {
    listing.free();
  }
}

/** @type {typeof import("./index.d.ts").enumerate} */
export function enumerate(order, options = {}) {
  return drain(new engine.Listing(query(order, options)));
}

/** @type {typeof import("./index.d.ts").count} */
export function count(order, options = {}) {
  return JSON.parse(engine.count(query(order, options)));
}

/** @type {typeof import("./index.d.ts").parse} */
export function parse(code) {
  return JSON.parse(engine.parse(text(code)));
}

/** @type {typeof import("./index.d.ts").graph} */
export function graph(code, options = {}) {
  return JSON.parse(engine.graph(text(code), settings(options)));
}

/** @type {typeof import("./index.d.ts").svg} */
export function svg(code, options = {}) {
  return engine.svg(text(code), settings(options));
}
