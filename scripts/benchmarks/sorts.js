// The radix sort of birthday spacings beside the standard library's: examples/sorts.rs, natively and in the browser.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tests/browser/harness.js";

/** The points of the lecture's largest table, and of SmallCrush. */
const COUNTS = [2 ** 18, 5e6];
/** As the site's own module is built. */
const FLAGS = "--edition=2024 --crate-type=cdylib --target=wasm32-unknown-unknown -Adead_code -Copt-level=s -Clto -Cpanic=abort -Ctarget-feature=+simd128";

/** It has its own baseline. */
export const compares = true;

export default async function ({ site, built, row, figure }) {
  const file = join(ROOT, "target/sorts.wasm");
  execFileSync("rustc", [...FLAGS.split(" "), "examples/sorts.rs", "-o", file], { cwd: ROOT });
  const page = await site.open("lab=basics");
  for (const count of COUNTS) {
    const wasm = await page.evaluate(async ([bytes, count]) => {
      const { instance } = await WebAssembly.instantiate(new Uint8Array(bytes));
      const least = [Infinity, Infinity, Infinity];
      for (let seed = 0; seed < 9; seed++) {
        for (const sort of least.keys()) {
          const start = performance.now();
          instance.exports.sort_boxes(sort, count, seed);
          least[sort] = Math.min(least[sort], performance.now() - start);
        }
      }
      return least;
    }, [[...readFileSync(file)], count]);
    const native = JSON.parse(execFileSync(built("examples/sorts"), [count], { encoding: "utf8" }));
    for (const [where, [making, ...sorts]] of Object.entries({ wasm, native })) {
      const [standard, radix] = sorts.map((time) => time - making);
      row(`${count} boxes, ${where}`, `sort_unstable ${figure(standard)} ms`, `radix ${figure(radix)} ms`, `${figure(standard / radix)} × as fast`);
    }
  }
}
