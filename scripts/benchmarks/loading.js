// What the first screen downloads, and the wait for its picture beside the baseline's, from a host that compresses nothing.
import { statSync } from "node:fs";
import { join } from "node:path";
import { DIST, TRIPWIRE, firstScreen, serve, settled } from "../../tests/browser/harness.js";

/** It measures the baseline itself, turn and turn about with this build. */
export const compares = true;

/** Each speed in Mbit/s, the number of runs, and the most that this build's time should be of the baseline's. */
const LINES = [[2, 3], [10, 9, 1], [50, 9, 0.75]];

/** Milliseconds from the first request to the painted explorer, with an empty cache. */
async function firstPicture(site, server) {
  const watch = () => {
    window.painted = new Promise((resolve) => {
      const check = () => document.documentElement.dataset.state === "ready" && resolve(performance.now());
      new MutationObserver(check).observe(document, { attributeFilter: ["data-state"], subtree: true });
    });
  };
  const page = await site.visit(server.url, { before: (fresh) => fresh.addInitScript(watch) });
  const millis = await page.evaluate(() => window.painted);
  await settled(page);
  await site.closePages();
  return millis;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

export default async function ({ site, baseline, row, figure }) {
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
  const downloads = await firstScreen(site);
  await site.closePages();
  for (const [name, size] of downloads) row(name, kilobytes(size));
  const total = downloads.reduce((sum, [, size]) => sum + size, 0);
  row("the first screen, gzipped", kilobytes(total), `${Math.round((100 * total) / TRIPWIRE)}% of the tripwire`);
  row("rnglab.html, as it is", kilobytes(statSync(join(DIST, "rnglab.html")).size));

  for (const [megabits, runs, target] of LINES) {
    const servers = [await serve({ megabits }), await serve({ megabits, dist: join(baseline.root, "dist") })];
    const times = [[], []];
    for (let run = 0; run < runs; run++) {
      for (const [index, server] of servers.entries()) times[index].push(await firstPicture(site, server));
    }
    const [ours, theirs] = times.map(median);
    const figures = [`${figure(ours)} ms`, `${baseline.name} ${figure(theirs)} ms`, `ratio ${figure(ours / theirs)}`];
    row(`first picture at ${megabits} Mbit/s, median of ${runs}`, ...figures, target ? `target ${target}` : "");
  }
}
