// The Markdown parser: a module of its own, which is fetched beside the first page that needs it.
import { FILES, compileModule, readText } from "./files.js";

/** @type {Promise<void> | undefined} */
let loading;
/** @type {MarkdownBindings | undefined} */
let parser;

async function loadParser() {
  const bindings = rngLabMarkdown();
  await bindings({ module_or_path: await compileModule(FILES.markdown) });
  parser = bindings;
}

/** Reads a page, and gives it once it can be parsed. @param {string} language @param {string} name */
export async function readPage(language, name) {
  loading ??= loadParser();
  loading.catch(() => (loading = undefined));
  const [bytes] = await Promise.all([readText(language, name), loading]);
  return bytes;
}

/** @type {Host["markdown"]} */
export const markdown = (source, options) => parser?.events(source, options);
