// The service worker. It stores whole releases, and answers from them without asking the network.

/** The build fills this in, so these bytes change with every release. */
const RELEASE = { version: "", files: [""] };

const PAGE = "index.html";
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { registration } = worker;
// Other copies of the site may share this origin.
const PREFIX = `perkins ${registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

/**
 * @param {string} file
 * @returns {Promise<Response>}
 */
async function download(file) {
  const response = await fetch(file, { cache: "no-cache", priority: "low" });
  // Some hosts answer for a missing file with the front page.
  const isStandIn = file !== PAGE && response.headers.get("Content-Type")?.startsWith("text/html");
  if (!response.ok || isStandIn) throw new Error(`The server has no ${file}.`);
  // A copy forgets any redirect, for which a browser would refuse it as a page.
  return new Response(response.body, { headers: response.headers });
}

async function storeRelease() {
  const cache = await caches.open(CACHE);
  try {
    // One at a time, which leaves the network to the page.
    for (const file of RELEASE.files) await cache.put(file, await download(file));
    const page = await (await cache.match(PAGE))?.text();
    if (!page?.includes(RELEASE.version)) throw new Error("The server is between two releases.");
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await worker.skipWaiting();
}

/**
 * A tab names its release, and is told the newest. The others are dropped once no tab can need them.
 * @param {ExtendableMessageEvent} event
 */
async function answerTab({ data, source }) {
  const newest = `release-${RELEASE.version}`;
  source?.postMessage(newest);
  const tabs = await worker.clients.matchAll({ type: "window" });
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  const isStoringNext = registration.installing || registration.waiting;
  if (data === newest && tabs.length === 1 && !isStoringNext) await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(request) {
  const path = request.url.split(/[?#]/)[0].slice(registration.scope.length);
  const isPage = request.mode === "navigate" && ["", PAGE].includes(path);
  // A file in a release's folder is named by its contents, so any cache that has it has the right one.
  const cacheName = path.startsWith("release-") ? undefined : CACHE;
  return (await caches.match(isPage ? PAGE : request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(answerTab(event)));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
