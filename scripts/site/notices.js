// The licence notices of what the site contains: its crates, Rust's standard library, and published data.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;

/** @param {string} program @param {string[]} words */
const run = (program, ...words) => execFileSync(program, words, { encoding: "utf8", maxBuffer: 1 << 28 }).trim();
/** @param {string} path */
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n").trimEnd();
/** @param {string} title @param {string} text */
const section = (title, text) => `${"=".repeat(78)}\n${title}\n${"=".repeat(78)}\n\n${text}\n`;
/** @param {string} holders */
const mit = (holders) => `Copyright (c) ${holders}\n\n${read("scripts/site/notices/mit.txt")}`;

/** What cargo knows of each crate that is linked into the module. Macros, build scripts and tests leave nothing in it. */
function linkedCrates() {
  const site = ["--quiet", "--features", "web"];
  const tree = run("cargo", "tree", ...site, "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages } = JSON.parse(run("cargo", "metadata", ...site, "--filter-platform", TARGET, "--format-version", "1"));
  return packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}

/**
 * The licence texts that a crate ships. One that ships none may name the MIT licence, whose text is known.
 * @param {{ name: string, authors: string[], license: string | null, manifest_path: string }} crate
 */
export function licenceTexts({ name, authors, license, manifest_path: manifest }) {
  const folder = dirname(manifest);
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name));
  // Some crates hold only the path of a symbolic link, such as "../LICENSE".
  const texts = files.map((file) => read(join(folder, file.name))).filter((text) => /\s/.test(text));
  if (texts.length > 0) return texts;
  if (license?.split(/ OR |\//).includes("MIT")) return [mit(authors.join(", ") || `the authors of ${name}`)];
  throw new Error(`${name} ships no licence text, and its licence is ${license}`);
}

/** The list of crates, then each distinct text once, under the names of the crates that have it. */
function crateNotices() {
  const crates = linkedCrates();
  /** @type {Map<string, { text: string, names: Set<string> }>} */
  const distinct = new Map();
  for (const crate of crates) {
    for (const text of licenceTexts(crate)) {
      const words = text.trim().replace(/\s+/g, " ");
      if (!distinct.has(words)) distinct.set(words, { text, names: new Set() });
      distinct.get(words).names.add(crate.name);
    }
  }
  const list = crates.map(({ name, version, license, repository }) => `${name} ${version} (${license}) ${repository ?? ""}`);
  const texts = [...distinct.values()].map(({ text, names }) => section([...names].join(", "), text));
  return [section("Crates", list.join("\n")), ...texts];
}

/** @param {string} html */
function textOf(html) {
  const text = html.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
  return text.replace(/^[ \t]+/gm, "").replace(/\n{3,}/g, "\n\n").trim();
}

/** Rust's own notice for its library, where the toolchain has it, less the crates that serve other targets. */
function standardLibraryNotices() {
  const title = `The Rust standard library (${run("rustc", "--version")})`;
  const sections = [section(title, `Under the MIT licence or the Apache License 2.0.\n\n${mit("The Rust Project Developers")}`)];
  const docs = join(run("rustc", "--print", "sysroot"), "share/doc/rust");
  if (!existsSync(join(docs, "COPYRIGHT-library.html"))) return sections;

  const libraries = readdirSync(run("rustc", "--print", "target-libdir", "--target", TARGET));
  const isBuilt = (/** @type {string} */ notice) => {
    const name = /^\s*(\S+?)-\d+\./.exec(notice)?.[1].replaceAll("-", "_");
    return libraries.some((file) => file.startsWith(`lib${name}-`));
  };
  const [library, ...dependencies] = textOf(read(join(docs, "COPYRIGHT-library.html"))).split("📦");
  sections.push(section("The standard library's own notice", library + dependencies.filter(isBuilt).join("")));
  const unicode = join(docs, "licenses/Unicode-3.0.txt");
  return existsSync(unicode) ? [...sections, section("The standard library's Unicode tables", read(unicode))] : sections;
}

export function notices() {
  const introduction = `This site contains the work of others, under the terms below. They do not cover rnglab's own code or text.
Ce site contient des travaux de tiers, aux conditions ci-dessous. Elles ne couvrent ni le code ni les textes de rnglab.
`;
  const data = section("Data", read("scripts/site/notices/data.txt"));
  return [introduction, data, ...crateNotices(), ...standardLibraryNotices()].join("\n");
}
