// The package's API. The types and their documentation are in index.d.ts.

// The WebAssembly comes as text in a module. As a file it would need an address, which bundlers lose,
// and a top-level await, which they refuse in workers and for older browsers.
import binary from "./wasm/binary.js";
import * as engine from "./wasm/engine.js";
import table from "./wasm/table.js";

engine.initSync({ module: decode(binary) });

/**
 * @param {string} base64
 * @returns {Uint8Array<ArrayBuffer>}
 */
function decode(base64) {
  // Node 18's atob is very slow.
  if (globalThis.Buffer) return globalThis.Buffer.from(base64, "base64");
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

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
  const spell = (/** @type {[string, unknown]} */ [name, value]) => [
    name === "minFont" ? "min-font" : name === "scaleNote" ? "scale-note" : name,
    Array.isArray(value) ? value.join(name === "crosses" ? "" : ",") : String(value),
  ];
  return JSON.stringify(entries(options).map(spell));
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

/** @type {Uint8Array | undefined} */
let tableBytes;

/** @type {typeof import("./index.d.ts").fewest} */
export function fewest(side) {
  if (typeof side !== "number") throw new TypeError(`the side must be a number, but its type is ${typeof side}`);
  tableBytes ??= decode(table);
  return JSON.parse(engine.fewest(String(side), tableBytes));
}

/** @type {typeof import("./index.d.ts").fewestRectangle} */
export function fewestRectangle(width, height) {
  const bad = [width, height].findIndex((length) => typeof length !== "number");
  if (bad >= 0) throw new TypeError(`the ${["width", "height"][bad]} must be a number, but its type is ${typeof [width, height][bad]}`);
  return JSON.parse(engine.fewest_rectangle(String(width), String(height)));
}

/** @type {typeof import("./index.d.ts").parse} */
export function parse(code) {
  return JSON.parse(engine.parse(text(code)));
}

/** @type {typeof import("./index.d.ts").family} */
export function family(code) {
  return engine.family(text(code));
}

/** @type {typeof import("./index.d.ts").graph} */
export function graph(code, options = {}) {
  return JSON.parse(engine.graph(text(code), settings(options)));
}

/** @type {typeof import("./index.d.ts").svg} */
export function svg(code, options = {}) {
  return engine.svg(text(code), settings(options));
}

/**
 * Whether an array is of whole codes, and is not itself one code of sizes or of squares.
 * @param {unknown} codes
 * @returns {codes is unknown[]}
 */
function isList(codes) {
  return Array.isArray(codes) && codes.every((code) => (typeof code === "string" && !/^\d+$/.test(code)) || code?.squares || code instanceof Uint8Array);
}

/** @type {typeof import("./index.d.ts").draw} */
export function draw(codes, options = {}) {
  const { format = "svg", ...style } = Object.fromEntries(entries(options));
  const subjects = new engine.Subjects();
  try {
    for (const code of isList(codes) ? codes : [codes]) {
      subjects.add(code instanceof Uint8Array ? code : new TextEncoder().encode(text(code)));
    }
    const figure = subjects.draw(String(format), settings(style));
    const { bytes, notes } = figure;
    figure.free();
    return { bytes: /** @type {Uint8Array<ArrayBuffer>} */ (bytes), notes };
  } finally {
    subjects.free();
  }
}
