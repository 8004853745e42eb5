// Reads the site's files: from its host, or from the inert script elements that carry them in the single file.

/** @param {string} id */
export const inlined = (id) => document.getElementById(id)?.textContent ?? undefined;

/** @type {Files} */
export const FILES = JSON.parse(inlined("files") ?? "{}");
export const SINGLE_FILE = inlined(FILES.module) !== undefined;

/** No module and no text starts with this byte. */
const GZIP_MARK = 0x1f;

/** @param {string} name */
function openInlined(name) {
  const base64 = inlined(name);
  if (base64 === undefined) throw new Error(`${name} is not in this file`);
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(bytes);
}

/** A page kept in a cache may name files that a newer site has replaced. If so, this reloads it, once. */
async function reloadIfReplaced() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (navigation?.type === "reload") return;
  const current = await fetch(location.href, { cache: "reload" });
  if (current.ok && !(await current.text()).includes(inlined("files") ?? "")) location.reload();
}

/** @param {string} name @param {boolean} editable whether the file may change under the same name */
async function openHosted(name, editable) {
  // This mode, with these credentials, is the request that <link rel="preload"> makes, and so can take its response.
  const response = await fetch(name, editable ? { cache: "no-cache" } : { mode: "no-cors", credentials: "include" });
  if (response.ok) return response;
  if (!editable) reloadIfReplaced().catch(() => {});
  throw new Error(`${name}: ${response.status}`);
}

/**
 * The content of a file, as it arrives. Its first byte tells whether it is gzipped, which its name cannot: some hosts
 * send a .gz file in such a way that the browser has already opened it.
 * @param {string} name
 * @returns {Promise<ReadableStream>}
 */
async function open(name, editable = false) {
  const { body } = SINGLE_FILE ? openInlined(name) : await openHosted(name, editable);
  if (!body) throw new Error(`${name} is empty`);
  const [sample, whole] = body.tee();
  const reader = sample.getReader();
  const { value: start } = await reader.read();
  reader.cancel().catch(() => {});
  return start?.[0] === GZIP_MARK ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}

/** Compiles a module while it downloads, whatever type the host gives it. @param {string} name */
export async function compileModule(name) {
  const headers = { "content-type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(await open(name), { headers }));
}

/** @param {ReadableStream} stream */
const bytesOf = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());

/** The messages that have been asked for, by language. @type {Map<string, Promise<Uint8Array>>} */
const messages = new Map();

/**
 * The messages of a language, or one of its pages.
 * @param {string} language
 * @param {string} name
 */
export async function readText(language, name) {
  if (!LANGUAGES.includes(language) || !/^[\w-]+$/.test(name)) throw new Error(`no text ${language}/${name}`);
  if (name !== "messages") return bytesOf(await open(`text/${language}/${name}.md`, true));
  const bytes = messages.get(language) ?? open(FILES.messages[language]).then(bytesOf);
  messages.set(language, bytes);
  bytes.catch(() => messages.delete(language));
  return bytes;
}

/** The language that the page is likely to open in: that of the link, else the browser's, else English. */
export function likelyLanguage() {
  const asked = new URLSearchParams(location.hash.slice(1)).get("lang") ?? "";
  const codes = [asked, ...navigator.languages].map((tag) => tag.split(/[-_]/)[0].toLowerCase());
  return codes.find((code) => LANGUAGES.includes(code)) ?? "en";
}
