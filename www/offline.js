// The service worker. It keeps one whole release, and replaces it only with another whole release.

/** The build fills this in, so these bytes change with every release. */
const RELEASE = { version: "", files: [""] };

/** How long a slow network may hold up the page before the kept one is shown, in milliseconds. */
const PATIENCE = 2500;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the site may share this origin.
const PREFIX = `perkins ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

async function keepRelease() {
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: "no-cache" })));
  const page = await (await cache.match("index.html"))?.text();
  if (!page?.includes(RELEASE.version)) {
    await caches.delete(CACHE);
    throw new Error("The server is between two releases.");
  }
  await worker.skipWaiting();
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The page comes from the network where it can, so that a new release shows at once. All that it then
 * asks for is named by its contents, so a kept file can never be of the wrong release.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(request) {
  const path = new URL(request.url).href.split(/[?#]/)[0].slice(worker.registration.scope.length);
  const isPage = request.mode === "navigate" && ["", "index.html"].includes(path);
  const kept = await caches.match(isPage ? "index.html" : request, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  if (!isPage) return kept;
  const fresh = await fetch(request.url, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE) }).catch(() => kept);
  return fresh.ok && !fresh.redirected ? fresh : kept;
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
