// Turns on offline use, and offers to reload when the service worker has stored a newer release.

/** In milliseconds. The first quilts need the cores and the network more. */
const WAIT_BEFORE_STORING = 1500;
const BETWEEN_UPDATE_CHECKS = 60 * 60 * 1000;

function offerReload() {
  const offer = Object.assign(document.createElement("aside"), { className: "new-release" });
  offer.setAttribute("role", "status");
  offer.append(
    Object.assign(document.createElement("span"), { textContent: "A new version of this site is ready." }),
    Object.assign(document.createElement("button"), { textContent: "Reload", className: "primary", onclick: () => location.reload() }),
    Object.assign(document.createElement("button"), { textContent: "Later", onclick: () => offer.remove() }),
  );
  document.body.append(offer);
}

async function followReleases() {
  const { serviceWorker } = navigator;
  const release = document.querySelector("meta[name=perkins-release]")?.getAttribute("content");
  const askForNewest = () => serviceWorker.controller?.postMessage({ release });
  let offered = release;
  serviceWorker.onmessage = ({ data: newest }) => {
    if (newest === offered) return;
    offered = newest;
    document.querySelector(".new-release")?.remove();
    if (newest !== release) offerReload();
  };
  serviceWorker.addEventListener("controllerchange", askForNewest);
  serviceWorker.controller?.postMessage({ release, isNewVisit: true });

  await new Promise((resolve) => setTimeout(resolve, WAIT_BEFORE_STORING));
  const registration = await serviceWorker.register("offline.js");
  // The browser looks for a release only when a page loads, and a tab may stay open for days.
  const check = () => {
    if (document.hidden) return;
    askForNewest();
    registration.update().catch(() => {});
  };
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
  setInterval(check, BETWEEN_UPDATE_CHECKS);
}

// Where service workers are missing or forbidden the site still works, only not offline.
followReleases().catch(() => {});
