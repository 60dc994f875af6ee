// A plain static file server, on this machine only. As a command it serves dist/.

import { readFileSync, realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import nativePaths from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** @param {string} file */
export const typeOf = (file) => TYPES[nativePaths.extname(file)] ?? "application/octet-stream";

/**
 * The file that an address names. An address has forward slashes on every system, and a file's path need not.
 * @param {string} address
 * @param {{ folder: string, base: string }} site
 * @param {import("node:path").PlatformPath} paths
 * @returns {string}
 */
export function fileAt(address, { folder, base }, paths = nativePaths) {
  const path = decodeURIComponent(new URL(address, "http://localhost").pathname);
  const names = path.slice(base.length).split(/[/\\]/);
  if (!path.startsWith(base) || names.includes("..")) throw new Error(`${address} is outside the site`);
  return paths.join(folder, ...names, path.endsWith("/") ? "index.html" : "");
}

/** @typedef {(...exchange: Parameters<import("node:http").RequestListener>) => unknown} Intercept */

/**
 * @typedef {object} Options
 * @property {number} [port] 0 takes any that is free.
 * @property {string} [base] Starts and ends with "/".
 * @property {Intercept} [intercept]
 *   Sees each request first, and returns something true if it has dealt with it. Tests imitate hosts by it.
 */

/**
 * @param {string} folder
 * @param {Options} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, { port = 0, base = "/", intercept } = {}) {
  const server = createServer(async (request, response) => {
    if (intercept?.(request, response)) return;
    try {
      const file = fileAt(request.url ?? "", { folder, base });
      const contents = await readFile(file);
      response.writeHead(200, { "Content-Type": typeOf(file) }).end(contents);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, close: () => void server.close().closeAllConnections() });
    });
  });
}

/**
 * Keeps the site from being stored, as the port will serve other projects, and removes a copy stored before.
 * @type {Intercept}
 */
function withoutOfflineUse({ url = "" }, response) {
  const script = url === "/offline.js" ? readFileSync("www/offline.js") : url.endsWith("/updates.js") ? "" : undefined;
  return script !== undefined && response.writeHead(200, { "Content-Type": TYPES[".js"] }).end(script);
}

/**
 * Serves a site for someone to look at, and says where. PORT and OFFLINE are read from the environment.
 * @param {string} folder
 * @param {Intercept} [first]
 */
export async function serveLocally(folder, first) {
  const { PORT = 8080, OFFLINE } = process.env;
  /** @type {Intercept} */
  const intercept = (...exchange) => first?.(...exchange) || (OFFLINE !== "1" && withoutOfflineUse(...exchange));
  const { url } = await serve(folder, { port: Number(PORT), intercept }).catch(() => serve(folder, { intercept }));
  console.log(`\nOpen ${url} in a browser. Ctrl-C stops the server.`);
}

/** Whether a module is the one that Node was asked to run. @param {string} moduleAddress */
export const isCommand = (moduleAddress) => Boolean(process.argv[1]) && realpathSync(process.argv[1]) === fileURLToPath(moduleAddress);

if (isCommand(import.meta.url)) await serveLocally("dist");
