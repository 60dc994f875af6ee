// Starts a web worker from the module that the worker is named after.

// A rejected promise would go unseen by the page, so it is raised as an error.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});

// Requests that come early wait here. The module sets its own handler as it starts.
/** @type {MessageEvent[]} */
const early = [];
onmessage = (event) => early.push(event);

const stem = `./${self.name}`;
// Asked for now, so that it need not wait for its bindings to arrive.
const binary = fetch(`${stem}_bg.wasm`);
import(`${stem}.js`)
  .then((module) => module.default({ module_or_path: binary }))
  .then(() => early.splice(0).forEach(({ data }) => dispatchEvent(new MessageEvent("message", { data }))));
