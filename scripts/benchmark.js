// Runs the files of benchmarks/. Each exports one function, which gets `tools` and prints rows.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { ROOT, session } from "../tests/browser/harness.js";

// No policy, so that baselines can be evaluated in the page.
const site = await session({ policy: "" });

/** The least of several timings, in milliseconds. `measure` gives one. */
async function best(measure, runs = 5) {
  let least = Infinity;
  for (let run = 0; run < runs; run++) least = Math.min(least, await measure());
  return least;
}

const tools = {
  site,
  best,
  /** Milliseconds that `rngLab.report(link)` takes, the trip to a worker and back included. */
  inBrowser: (page, link, runs) =>
    best(() => page.evaluate(async (text) => {
      const start = performance.now();
      await window.rngLab.report(text);
      return performance.now() - start;
    }, link), runs),
  /** Milliseconds that the native command takes on a link, its start included. */
  natively: (link, runs) =>
    best(() => {
      const start = performance.now();
      execFileSync(join(ROOT, "target/release/rnglab"), ["report", link], { maxBuffer: 1 << 28 });
      return performance.now() - start;
    }, runs),
  /** Prints a line: what was measured, then its figures. */
  row: (name, ...figures) => console.log(`  ${name.padEnd(52)} ${figures.join("   ")}`),
  /** A number to three significant digits. */
  figure: (x) => Number(x.toPrecision(3)).toString(),
};

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${site.browser.version()}`);
const all = readdirSync(join(ROOT, "scripts/benchmarks")).filter((name) => name.endsWith(".js")).map((name) => name.slice(0, -3));
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  console.log(`\n${name}`);
  await (await import(`./benchmarks/${name}.js`)).default(tools);
  await site.closePages();
}
await site.close();
