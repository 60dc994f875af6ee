// Starts the page's own code, and says so if that cannot start, or stops.

/** In milliseconds. */
const LONG_WAIT = 20_000;
const OWN_ADDRESS = /** @type {HTMLScriptElement} */ (document.currentScript).src;

/** By name. The page hands each to the workers that run it. @type {Record<string, WebAssembly.Module>} */
const modules = {};
Object.assign(window, { perkinsModules: modules });

/** What the host's Content-Security-Policy has been found to lack. @type {Set<string>} */
const missingDirectives = new Set();
/** What else has gone wrong. */
let failure = "";

/** A fault of the policy is told in place of the failures that it causes. */
function showFailure() {
  const message = missingDirectives.size
    ? `This host’s Content-Security-Policy blocks part of the page. It must allow ${[...missingDirectives].join("; ")}.`
    : failure;
  if (!message || !document.body) return;
  const notice = Object.assign(document.createElement("div"), { className: "notice error fatal" });
  notice.setAttribute("role", "alert");
  notice.append(
    Object.assign(document.createElement("p"), { textContent: message }),
    Object.assign(document.createElement("button"), { textContent: "Reload the page", onclick: () => location.reload() }),
  );
  document.getElementById("loading")?.remove();
  document.querySelector(".fatal")?.remove();
  document.body.prepend(notice);
}

/** The first cause is the one that is told. @param {string} message */
function fail(message) {
  failure ||= message;
  showFailure();
}

/** @param {unknown} error */
function failToStart(error) {
  if (document.querySelector("main")) return;
  const cause =
    location.protocol === "file:" ? "It has to come from a web server, and not from a folder."
    : typeof WebAssembly === "undefined" ? "It needs WebAssembly, which is turned off in this browser."
    : "Part of it did not load, or this browser is too old: it needs Chrome 111, Firefox 121 or Safari 16.4, or later. " +
      `The browser says: ${error}`;
  fail(`The page could not start. ${cause}`);
}

/**
 * What would have allowed it, or nothing if it is none of ours: browsers' extensions are blocked too.
 * @param {SecurityPolicyViolationEvent} violation
 * @returns {string | undefined}
 */
function directiveFor({ effectiveDirective, blockedURI }) {
  const directive = effectiveDirective.replace(/-elem$/, "");
  if (blockedURI === "wasm-eval") return `${directive} 'wasm-unsafe-eval'`;
  if (blockedURI === "trusted-types-sink") return "markup without Trusted Types (no require-trusted-types-for)";
  if (blockedURI.startsWith("blob")) return `${directive} blob:`;
  return blockedURI.startsWith(location.origin) ? `${directive} 'self'` : undefined;
}

/**
 * Shows how much of the code has come.
 * @returns {(bytes: number) => void} to be told of each piece
 */
function showProgress() {
  const status = document.getElementById("loading-status");
  const bar = Object.assign(document.createElement("progress"), { max: Number(status?.dataset.bytes), ariaLabel: "Loading" });
  const words = document.createElement("p");
  status?.replaceChildren(bar, words);
  let stall = 0;
  /** @param {number} bytes */
  const advance = (bytes) => {
    bar.value += bytes;
    words.textContent = "Loading…";
    clearTimeout(stall);
    stall = window.setTimeout(() => (words.textContent = "Still loading. The network has stalled; reloading may help."), LONG_WAIT);
  };
  advance(0);
  return advance;
}

/**
 * Compiles a module as it comes, and keeps it for the web workers, so that they need not fetch it again.
 * @param {string} name
 * @param {(bytes: number) => void} advance
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile(name, advance) {
  const response = await fetch(new URL(`${name}_bg.wasm`, OWN_ADDRESS));
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  const counter = new TransformStream({
    transform(piece, onward) {
      advance(piece.length);
      onward.enqueue(piece);
    },
  });
  const counted = new Response(response.body?.pipeThrough(counter), { headers: { "Content-Type": "application/wasm" } });
  return (modules[name] = await WebAssembly.compileStreaming(counted));
}

async function start() {
  // An embed is about one figure, and must show no other.
  if (/[?&]embed=/.test(location.hash)) document.querySelectorAll("#loading > :not(#loading-status)").forEach((part) => part.remove());
  const advance = showProgress();
  showFailure();
  // If this fails, each worker tries for itself, and the page says if that fails too.
  compile("worker", advance).catch(() => {});
  // The bindings are made by the build, beside this file.
  const bindings = "./page.js";
  const [page, module] = await Promise.all([import(bindings), compile("page", advance)]);
  await page.default({ module_or_path: module });
  // The site works without it, only not offline.
  import("./updates.js").catch(() => {});
}

document.addEventListener("securitypolicyviolation", (violation) => {
  const directive = violation.disposition === "enforce" && directiveFor(violation);
  if (!directive) return;
  missingDirectives.add(directive);
  showFailure();
});
addEventListener(
  "error",
  (event) => {
    if (event.target instanceof HTMLLinkElement && event.target.rel === "stylesheet") fail("The page’s style sheet did not load.");
    if (event instanceof ErrorEvent && event.filename.startsWith(location.origin)) failToStart(event.message);
  },
  true,
);
addEventListener("perkins-failed", () =>
  fail("The page has met a fault of its own, and has stopped. Its address still holds what you were looking at."),
);
// The first change of state is the end of parsing.
document.addEventListener("readystatechange", () => start().catch(failToStart), { once: true });
