// A test decides when the workers' replies arrive, so that it does not race them.

import { test as base } from "./site.mjs";

/** Runs in the page. `window.held` has the replies that wait, by the name of their workers. */
function interceptReplies() {
  const held = (window.held = new Map());
  const hasFirstQuilts = () => /^[1-9].* so far$/.test(document.querySelector(".headline h2")?.textContent ?? "");
  window.Worker = class extends Worker {
    constructor(address, options) {
      super(address, options);
      this.addEventListener("message", (event) => {
        if (window.holdsAtFirstQuilts && hasFirstQuilts()) {
          window.holdsAtFirstQuilts = false;
          held.set("worker", []);
        }
        if (!held.has(options.name)) return;
        event.stopImmediatePropagation();
        held.get(options.name).push(() => this.dispatchEvent(new MessageEvent("message", { data: event.data })));
      });
    }
  };
}

export const test = base.extend({
  /** Holds and releases the messages of the workers of a name: "page" has the lists, and "worker" is the pool's. */
  replies: async ({ page }, use) => {
    await page.addInitScript(interceptReplies);
    await use({
      hold: (name) => page.evaluate((name) => void window.held.set(name, []), name),
      /** Holds "worker" once the next list has some of its quilts, so that the list stays unfinished. */
      holdAtFirstQuilts: () => page.evaluate(() => void (window.holdsAtFirstQuilts = true)),
      /** Waits until there is a reply, so that the page has certainly acted on the question. */
      waiting: (name) => page.waitForFunction((name) => window.held.get(name)?.length > 0, name),
      release: (name) =>
        page.evaluate((name) => {
          const deliveries = window.held.get(name);
          window.held.delete(name);
          deliveries.forEach((deliver) => deliver());
        }, name),
    });
  },
});
