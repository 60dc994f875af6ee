// Starts a web worker from the module that the worker is named after.

// A rejected promise would go unseen by the page, so it is raised as an error.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});

// Requests that come early wait here. The module sets its own handler as it starts.
/** @type {MessageEvent[]} */
const early = [];
const stem = `./${self.name}`;
const bindings = import(`${stem}.js`);

// The first message is the module, if the page has it.
onmessage = async ({ data: module }) => {
  onmessage = (event) => early.push(event);
  const binary = module ?? fetch(`${stem}_bg.wasm`);
  await (await bindings).default({ module_or_path: binary });
  early.splice(0).forEach(({ data }) => dispatchEvent(new MessageEvent("message", { data })));
};
