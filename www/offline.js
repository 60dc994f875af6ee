// The service worker. It stores whole releases, and answers from them without asking the network.

/** The build fills this in, so these bytes change with every release. Left empty, it removes an earlier worker. */
const RELEASE = { version: "", files: [""] };

const PAGE = "index.html";
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { registration } = worker;
// Other copies of the site may share this origin.
const PREFIX = `perkins ${registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

/** @returns {Promise<string[]>} */
const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** @param {Response} response */
const typeOf = (response) => response.headers.get("Content-Type") ?? "";

/**
 * @param {string} file
 * @returns {Promise<Response>}
 */
async function download(file) {
  const response = await fetch(file, { cache: "no-cache", priority: "low" });
  // Some hosts answer for a missing file with the front page.
  const isStandIn = file !== PAGE && typeOf(response).startsWith("text/html");
  if (!response.ok || isStandIn) throw new Error(`The server has no ${file}.`);
  if (file === PAGE && !(await response.clone().text()).includes(RELEASE.version)) {
    throw new Error("The server is between two releases.");
  }
  // A copy forgets any redirect, for which a browser would refuse it as a page.
  return new Response(response.body, { headers: response.headers });
}

/** Stores what is missing: at first all, and later whatever the browser has evicted. */
async function fillStore() {
  const cache = await caches.open(CACHE);
  // One at a time, which leaves the network to the page.
  for (const file of RELEASE.files) {
    if (!(await cache.match(file, { ignoreVary: true }))) await cache.put(file, await download(file));
  }
}

async function install() {
  try {
    if (RELEASE.version) await fillStore();
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await worker.skipWaiting();
}

/**
 * @param {Response} response
 * @returns {Promise<Response>} the same, once all of it has come
 */
const whole = (response) => response.blob().then(() => response);

/** Leaves the address to the server, and has the open tabs show what is there. */
async function retire() {
  await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
  await registration.unregister();
  // With its fragment, a tab would only scroll.
  const tabs = await worker.clients.matchAll({ type: "window" });
  await Promise.allSettled(tabs.map((tab) => tab.navigate(tab.url.split("#")[0])));
}

/** Only a whole, plain answer counts: a server that is down, stalls, or asks for a password, may still have the site. */
async function retireIfSiteHasGone() {
  const response = await fetch(worker.location.href, { cache: "no-store", redirect: "manual" }).then(whole).catch(() => undefined);
  const hasGone = response?.ok ? !typeOf(response).includes("script") : [404, 410].includes(response?.status ?? 0);
  if (hasGone) await retire();
}

/**
 * A tab names its release, and is told the newest. The others are dropped once no tab can need them.
 * @param {ExtendableMessageEvent} event
 */
async function answerTab({ data, source }) {
  const newest = `release-${RELEASE.version}`;
  source?.postMessage(newest);
  const tabs = await worker.clients.matchAll({ type: "window" });
  const others = (await ownCaches()).filter((name) => name !== CACHE);
  const isStoringNext = registration.installing || registration.waiting;
  if (data.release === newest && tabs.length === 1 && !isStoringNext) await Promise.all(others.map((name) => caches.delete(name)));
  // If this fails, the tab's next message tries again.
  await fillStore().catch(() => {});
  // This is left until the page speaks: while it is loading, the browser may not list its tab.
  if (data.isNewVisit) await retireIfSiteHasGone();
}

/**
 * @param {FetchEvent} event
 * @returns {Promise<Response>}
 */
async function respond(event) {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0].slice(registration.scope.length);
  const isPage = request.mode === "navigate" && ["", PAGE].includes(path);
  // A file in a release's folder is named by its contents, so any cache that has it has the right one.
  const cacheName = path.startsWith("release-") ? undefined : CACHE;
  const stored = await caches.match(isPage ? PAGE : request, { cacheName, ignoreVary: true });
  // With a file missing, the page may never speak.
  if (!stored) event.waitUntil(retireIfSiteHasGone());
  return stored ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(RELEASE.version ? worker.clients.claim() : retire()));
if (RELEASE.version) {
  worker.addEventListener("message", (event) => event.waitUntil(answerTab(event)));
  worker.addEventListener("fetch", (event) => event.respondWith(respond(event)));
}
