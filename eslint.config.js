import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["static/*.js"],
    languageOptions: { globals: { ...globals.browser, importScripts: "readonly", rngLabBindings: "readonly", LANGUAGES: "readonly" } },
  },
  // Tests and benchmarks run in Node, and send functions to the browser.
  { ignores: ["static/"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
