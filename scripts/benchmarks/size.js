// What a visitor downloads, against the budget.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "../../tests/browser/harness.js";

const BUDGET = 500_000;

/** Each file of dist/ and its size gzipped. rnglab.html is the same site again, and is downloaded only on request. */
function sizes() {
  const all = Object.fromEntries(readdirSync(DIST).map((name) => [name, gzipSync(readFileSync(join(DIST, name)), { level: 9 }).length]));
  const { "rnglab.html": single, ...site } = all;
  return { site, single, total: Object.values(site).reduce((sum, size) => sum + size) };
}

export default function ({ row }) {
  const { site, single, total } = sizes();
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
  for (const [name, size] of Object.entries(site)) row(name, kilobytes(size));
  row("the whole site, gzipped", kilobytes(total), `${Math.round((100 * total) / BUDGET)}% of the budget`);
  row("rnglab.html, gzipped", kilobytes(single));
}
