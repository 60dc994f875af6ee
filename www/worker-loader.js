// Starts the web worker. A rejected promise would go unseen by the page, so it is raised as an error.
/* global wasm_bindgen */

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});
importScripts("worker.js");
wasm_bindgen({ module_or_path: "worker_bg.wasm" });
