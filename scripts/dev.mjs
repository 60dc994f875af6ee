// Serves the site as it is edited. Trunk rebuilds it, and open tabs reload. Run it through scripts/wasm.
// The style sheet comes straight from its sources, as Trunk would go through the whole build for it.

import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, watch } from "node:fs";
import { serveLocally } from "./serve.mjs";
import { styleSheet } from "./styles.mjs";

const SITE = "target/dev-site";
const FOLLOW_CHANGES = 'new EventSource("changes").onmessage = () => location.reload();';

/** @type {Set<import("node:http").ServerResponse>} */
const tabs = new Set();
const reloadTabs = () => tabs.forEach((tab) => tab.write("data: reload\n\n"));

/** @type {import("./serve.mjs").Intercept} */
function intercept({ url = "" }, response) {
  if (url === "/changes") {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    return tabs.add(response.on("close", () => tabs.delete(response)));
  }
  if (url.endsWith("/style.css")) return response.writeHead(200, { "Content-Type": "text/css" }).end(styleSheet());
  if (url.endsWith("/boot.js")) {
    return response.writeHead(200, { "Content-Type": "text/javascript" }).end(FOLLOW_CHANGES + readFileSync("www/boot.js", "utf8"));
  }
  return false;
}

mkdirSync(SITE, { recursive: true });
const trunk = spawn("trunk", ["watch", "--release=false", "--dist", SITE, "--ignore", "www/style"], { stdio: ["inherit", "pipe", "inherit"] });
trunk.on("exit", (status) => process.exit(status ?? 1));
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) process.on(signal, () => trunk.kill());

let isServing = false;
trunk.stdout.on("data", (output) => {
  process.stdout.write(output);
  // Trunk moves the files in one by one, and says this after the last.
  if (!/\bsuccess\b/.test(output)) return;
  if (!isServing) void serveLocally(SITE, intercept);
  isServing = true;
  reloadTabs();
});
watch("www/style", reloadTabs);
