// 2^20 Sobol' points, made whole in memory from nothing, in wasm and by SciPy.
import { spawnSync } from "node:child_process";

const DIMENSIONS = [2, 8, 16];
const SCIPY = `
import sys, timeit
from scipy.stats import qmc
dim, scramble = int(sys.argv[1]), sys.argv[2] == "linear"
print(1e3 * min(timeit.repeat(lambda: qmc.Sobol(dim, scramble=scramble).random_base2(20), number=1, repeat=5)))`;

export default async function ({ site, best, row, figure }) {
  const page = await site.open("lab=basics");
  for (const [dim, randomize] of [...DIMENSIONS.map((dim) => [dim, "none"]), [8, "linear"]]) {
    const link = `lab=qmc&n=2^20&dim=${dim}&randomize=${randomize}&time=1`;
    const ours = await best(() => page.evaluate(async (text) => (await window.rngLab.report(text)).milliseconds, link));
    const theirs = Number(spawnSync(process.env.PYTHON ?? "python3", ["-c", SCIPY, dim, randomize], { encoding: "utf8" }).stdout);
    const against = theirs ? [`SciPy ${figure(theirs)} ms`, `${figure(theirs / ours)} × as fast`] : ["SciPy is not installed"];
    row(`2^20 Sobol' points, dimension ${dim}, randomize=${randomize}`, `wasm ${figure(ours)} ms`, ...against);
  }
}
