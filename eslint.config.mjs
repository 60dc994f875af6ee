import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "dist/", "pkg/wasm/", "test-results/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["www/*.js", "pkg/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["www/offline.js"], languageOptions: { globals: globals.serviceworker } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  // These run in Node, and hand functions to the browser.
  { files: ["tests/**/*.mjs", "benches/*.mjs"], languageOptions: { globals: globals.browser } },
];
