// Turns what trunk has built (index.html, the module and its bindings) into the site, and into the single file.
// docs/embedding.md lists the result.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { buildSync, transformSync } from "esbuild";
import { notices } from "./notices.js";
import { languages, messagesOf, pagesOf } from "./text.js";

const { TRUNK_STAGING_DIR: folder, TRUNK_PROFILE: profile } = process.env;
if (!folder) throw new Error("trunk runs this script: use scripts/build");
const release = profile === "release";
const PLACEHOLDER = /<!-- scripts\/site\/assemble\.js .*?-->/;

/** The content of each file written. @type {Map<string, Buffer>} */
const written = new Map();

/** @param {string} name @param {string | Buffer} content */
function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  written.set(name, Buffer.from(content));
  return name;
}

/** Writes `a.js` as `a-<hash of its content>.js`, and gives that name. @param {string} name @param {string | Buffer} content */
function writeByContent(name, content) {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 12);
  return write(name.replace(".", `-${hash}.`), content);
}

/** Reads one of trunk's files, and removes it. @param {string} name */
function take(name) {
  const content = readFileSync(join(folder, name));
  rmSync(join(folder, name));
  return content;
}

/** Zopfli writes ordinary gzip, slower and smaller than zlib does. More iterations gain next to nothing. */
const ZOPFLI = { numiterations: 5, blocksplittingmax: 0 };

/** Writes a file gzipped and named by its content, and gives that name. @param {string} name @param {string | Buffer} content */
async function writeGzipped(name, content) {
  const bytes = Buffer.from(content);
  return writeByContent(`${name}.gz`, release ? Buffer.from(await gzipAsync(bytes, ZOPFLI)) : gzipSync(bytes, { level: 1 }));
}

/**
 * A file of static/ with what it imports. Scripts are classic ones, which a sandboxed frame may load.
 * @param {string} name
 * @param {Record<string, unknown>} constants the values of names that static/bindings.d.ts declares
 */
function bundle(name, constants = { LANGUAGES: languages }) {
  const define = Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)]));
  const options = { bundle: true, format: "iife", charset: "utf8", minify: release, define, write: false };
  return buildSync({ entryPoints: [join("static", name)], ...options }).outputFiles[0].text;
}

/**
 * wasm-bindgen's script serves one instance for ever. As a function, it serves a new one at each call.
 * @param {string} name the function's
 * @param {string} file
 */
function wrapped(name, file) {
  const source = `function ${name}(rngLabHost) {\n${take(file)}\nreturn wasm_bindgen;\n}\n`;
  return transformSync(source, { minify: release }).code;
}

/** @param {string} attributes @param {string} text */
function script(attributes, text) {
  if (/<\/script|<!--/i.test(text)) throw new Error(`<script ${attributes}> would end early`);
  return `<script ${attributes}>${text}</script>`;
}

const template = take("index.html").toString();
if (!PLACEHOLDER.test(template)) throw new Error(`index.html has no ${PLACEHOLDER}`);

/** @param {string[]} head @param {string[]} end */
const page = (head, end = []) =>
  template.replace(PLACEHOLDER, () => head.join("\n    ")).replace("</body>", () => [...end, "</body>"].join("\n"));

const icon = writeByContent("icon.svg", readFileSync("static/icon.svg"));
const style = writeByContent("style.css", bundle("style.css"));
const boot = writeByContent("boot.js", bundle("boot.js"));
const bindings = writeByContent("bindings.js", wrapped("rngLabBindings", "site.js") + wrapped("rngLabMarkdown", "markdown.js"));
const files = {
  module: await writeGzipped("site.wasm", take("site_bg.wasm")),
  markdown: await writeGzipped("markdown.wasm", take("markdown_bg.wasm")),
  bindings,
  worker: writeByContent("worker.js", bundle("worker.js", { BINDINGS_FILE: bindings })),
  messages: {},
};
for (const code of languages) files.messages[code] = await writeGzipped(`text/${code}/messages.txt`, messagesOf(code));
const pages = languages.flatMap((code) => pagesOf(code).map(([name, content]) => write(`text/${code}/${name}`, content)));
// The byte-order mark names the encoding where the host does not.
const licences = write("licences.txt", `\ufeff${notices()}`);
write("embed.js", bundle("embed.js"));

const list = script('type="application/json" id="files"', JSON.stringify(files));
write("index.html", page([
  `<link rel="preload" as="fetch" href="${files.module}">`,
  `<link rel="icon" href="${icon}">`,
  `<link rel="stylesheet" href="${style}">`,
  list,
  `<script src="${files.bindings}" defer></script>`,
  `<script src="${boot}" defer></script>`,
]));

/** @param {string} name @param {Buffer} content @param {BufferEncoding} encoding */
const inert = (name, content, encoding) => script(`type="text/plain" id="${name}"`, content.toString(encoding));
write("rnglab.html", page([
  `<link rel="icon" href="data:image/svg+xml;base64,${written.get(icon).toString("base64")}">`,
  `<style>${written.get(style)}</style>`,
  list,
], [
  ...[licences, files.worker].map((name) => inert(name, written.get(name), "utf8")),
  ...[files.module, files.markdown, ...Object.values(files.messages)].map((name) => inert(name, written.get(name), "base64")),
  ...pages.map((name) => inert(name, gzipSync(written.get(name)), "base64")),
  ...[files.bindings, boot].map((name) => script(`id="${name}"`, written.get(name).toString())),
]));
