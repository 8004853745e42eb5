import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["static/*.js"],
    // static/bindings.d.ts declares the globals that the build provides, and tsc checks every name.
    rules: { "no-undef": "off" },
  },
  // Tests and benchmarks run in Node, and send functions to the browser.
  { ignores: ["static/"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
