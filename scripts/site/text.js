// Reads static/text/: a folder for each language, with its messages (.txt) and its pages (.md).
import { isUtf8 } from "node:buffer";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const ROOT = "static/text";

/** The entries of a folder by name, without the hidden files that editors and file managers leave. @param {string} folder */
const entries = (folder) =>
  readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1));

export const languages = entries(ROOT).filter((entry) => entry.isDirectory()).map(({ name }) => name);

/** @param {string} language @param {string} extension @returns {[string, Buffer][]} */
function filesOf(language, extension) {
  const names = entries(join(ROOT, language)).map(({ name }) => name).filter((name) => name.endsWith(extension));
  return names.map((name) => [name, readFileSync(join(ROOT, language, name))]);
}

/** The text of a file, in whichever encoding an editor saved it. @param {Buffer} bytes */
export function decode(bytes) {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const decoder = new TextDecoder(marked ?? (isUtf8(bytes) ? "utf-8" : "windows-1252"));
  // Unless it streams, Node reads Windows-1252 as Latin-1, which lacks ’ and œ.
  return decoder.decode(bytes, { stream: true }).replaceAll("\r\n", "\n");
}

/** All the messages of a language, as one text. @param {string} language */
export const messagesOf = (language) => filesOf(language, ".txt").map(([, bytes]) => decode(bytes)).join("\n");

/** The name and the bytes of each page of a language. @param {string} language */
export const pagesOf = (language) => filesOf(language, ".md");
