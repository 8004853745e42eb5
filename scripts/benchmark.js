// Runs the files of benchmarks/. Each exports one function, which gets `tools` and gives rows.
// scripts/bench names the baseline, a built copy of an earlier commit. With --compare, each file runs on that too.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ROOT, session } from "../tests/browser/harness.js";

const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { compare: { type: "boolean" }, "baseline-name": { type: "string" }, "baseline-root": { type: "string" } },
});
const current = { name: "current", root: ROOT };
const baseline = { name: options["baseline-name"], root: options["baseline-root"] };

/** The least of several timings, in milliseconds. `measure` gives one. */
async function best(measure, runs = 5) {
  let least = Infinity;
  for (let run = 0; run < runs; run++) least = Math.min(least, await measure());
  return least;
}

/** Runs a benchmark on a build. `row(name, ...figures)` takes each line: what was measured, then its figures. */
async function run(benchmark, { root }, row) {
  // No policy, so that other ways to do the work can be evaluated in the page.
  const site = await session({ policy: "", dist: join(root, "dist") });
  /** The path of a native program. */
  const built = (name) => join(root, "target/release", name);
  await benchmark({
    site,
    baseline,
    built,
    best,
    row,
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
        execFileSync(built("rnglab"), ["report", link], { maxBuffer: 1 << 28 });
        return performance.now() - start;
      }, runs),
    /** A number to three significant digits. */
    figure: (x) => Number(x.toPrecision(3)).toString(),
  });
  await site.close();
}

const print = (name, ...figures) => console.log(`  ${name.padEnd(52)} ${figures.join("   ")}`);

/** Prints each row of this build above the baseline's row of the same name. */
async function compare(benchmark) {
  const earlier = [];
  await run(benchmark, baseline, (name, ...figures) => earlier.push({ name, figures }));
  await run(benchmark, current, (name, ...figures) => {
    print(name, ...figures);
    const index = earlier.findIndex((row) => row.name === name);
    if (index >= 0) print(`    ${baseline.name}`, ...earlier.splice(index, 1)[0].figures);
  });
}

const all = readdirSync(join(ROOT, "scripts/benchmarks")).filter((name) => name.endsWith(".js")).map((name) => name.slice(0, -3));
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`rnglab: no benchmark ${unknown}; there are ${all.join(", ")}`);
  process.exit(1);
}

const probe = await session();
console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${probe.browser.version()}`);
await probe.close();
for (const name of chosen.length > 0 ? chosen : all) {
  console.log(`\n${name}`);
  const { default: benchmark, compares } = await import(`./benchmarks/${name}.js`);
  await (options.compare && !compares ? compare(benchmark) : run(benchmark, current, print));
}
