// A plain static file server, on this machine only. As a command it serves dist/.

import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import nativePaths from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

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

/**
 * @typedef {object} Options
 * @property {number} [port] 0 takes any that is free.
 * @property {string} [base] Starts and ends with "/".
 * @property {(...exchange: Parameters<import("node:http").RequestListener>) => unknown} [intercept]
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
      response.writeHead(200, { "Content-Type": TYPES[nativePaths.extname(file)] ?? "application/octet-stream" }).end(contents);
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

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const { url } = await serve("dist", { port: Number(process.env.PORT ?? 8080) }).catch(() => serve("dist"));
  console.log(`\nOpen ${url} in a browser. Ctrl-C stops the server.`);
}
