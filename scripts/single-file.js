// Writes rnglab.html, the whole site in one file, beside what trunk has built.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
/** @param {string} name @param {BufferEncoding} encoding */
const read = (name, encoding = "utf8") => readFileSync(join(folder, name), encoding);

/** @param {string} attributes @param {string} text */
function script(attributes, text) {
  if (/<\/script|<!--/i.test(text)) throw new Error(`<script ${attributes}> would end early`);
  return `<script ${attributes}>${text}</script>\n`;
}

/** @param {string} html @param {RegExp} pattern @param {string} replacement */
function replace(html, pattern, replacement) {
  if (!pattern.test(html)) throw new Error(`index.html has no ${pattern}`);
  return html.replace(pattern, () => replacement);
}

const scripts =
  script('id="wasm" type="text/plain"', read("site_bg.wasm", "base64")) +
  script('id="worker" type="text/plain"', read("worker.js")) +
  script('id="glue"', read("site.js")) +
  script('id="boot"', read("boot.js"));

let html = read("index.html");
html = replace(html, /<script src="site\.js"[^]*?boot\.js"[^>]*><\/script>/, "");
html = replace(html, /<link rel="icon"[^>]*>/, `<link rel="icon" href="data:image/svg+xml;base64,${read("icon.svg", "base64")}">`);
html = replace(html, /<link rel="stylesheet"[^>]*>/, `<style>${read("style.css")}</style>`);
html = replace(html, /<\/body>/, `${scripts}</body>`);
writeFileSync(join(folder, "rnglab.html"), html);
