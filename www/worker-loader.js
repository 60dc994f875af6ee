// Starts a web worker from the module that its address names. A rejected promise would go unseen by the
// page, so it is raised as an error.

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});
const name = new URL(import.meta.url).hash === "#page" ? "page" : "worker";
import(`./${name}.js`).then((module) => module.default({ module_or_path: new URL(`${name}_bg.wasm`, import.meta.url) }));
