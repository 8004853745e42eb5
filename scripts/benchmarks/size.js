// What a visitor downloads, against the budget; and the wait for the first picture, with the module packed and not.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { FOLDER, ROOT, serve, settled, sizes } from "../../tests/browser/harness.js";

/** Milliseconds from the first request to the painted explorer, with an empty cache. */
async function firstPicture(site, server) {
  const watch = () =>
    new MutationObserver(() => {
      if (document.documentElement.dataset.state === "ready") window.painted ??= performance.now();
    }).observe(document, { attributeFilter: ["data-state"], subtree: true });
  const page = await site.visit(server.url, { before: (fresh) => fresh.addInitScript(watch) });
  await settled(page);
  const millis = await page.evaluate(() => window.painted);
  await site.closePages();
  return millis;
}

export default async function ({ site, best, row, figure }) {
  const { site: files, single, total, budget } = sizes();
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
  for (const [name, size] of Object.entries(files)) row(name, kilobytes(size));
  row("the whole site, gzipped", kilobytes(total), `${Math.round((100 * total) / budget)}% of the budget`);
  row("rnglab.html, gzipped", kilobytes(single));
  const plain = readFileSync(join(ROOT, "target/wasm-opt/release/site_bg.wasm"));
  row("the module before it is packed", kilobytes(plain.length), `gzipped ${kilobytes(gzipSync(plain, { level: 9 }).length)}`);

  const pages = { [`${FOLDER}site_bg.wasm`]: plain };
  const hosts = { packed: { gzip: true }, gzipped: { gzip: true, pages }, plain: { pages } };
  for (const megabits of [2, 10, 50, Infinity]) {
    const times = [];
    for (const [name, options] of Object.entries(hosts)) {
      const server = await serve({ ...options, megabits });
      times.push(`${name} ${figure(await best(() => firstPicture(site, server), megabits < 10 ? 2 : 5))} ms`);
    }
    row(`first picture, ${megabits === Infinity ? "on loopback" : `at ${megabits} Mbit/s`}`, ...times);
  }
}
