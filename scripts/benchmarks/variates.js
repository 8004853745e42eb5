// Nanoseconds for a variate, generator included: the site's own timings, beside NumPy and rand_distr.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { report } from "../../tests/browser/harness.js";

/** NumPy's call for each law with the lab's default parameters. */
const NUMPY = {
  piecewise: "triangular(2, 5, 18.5, n)",
  table: "choice(6, n, p=numpy.array([1, 4, 2, 7, 1, 3]) / 18)",
  poisson: "poisson(4, n)",
  binomial: "binomial(20, 0.3, n)",
  exponential: "exponential(1, n)",
  weibull: "weibull(2, n)",
  normal: "normal(0, 1, n)",
  cauchy: "standard_cauchy(n)",
  gamma: "gamma(3, 1, n)",
  beta: "beta(2, 5, n)",
};

export default async function ({ site, built, row, figure }) {
  const page = await site.open("lab=variates");
  const race = async (link) => (await report(page, `lab=variates&view=race&runs=5&${link}`)).rows;
  const times = (rows) => rows.map(({ method, time }) => `${method} ${figure(time.mean)}`);
  for (const gen of ["MRG32k3a", "xoshiro256++"]) {
    const rows = await race(`law=piecewise&gen=${gen}`);
    for (const { density, r } of rows.filter(({ method }) => method === "hitmiss")) {
      row(`${gen}, ${density} (r = ${figure(r)}), ns`, ...times(rows.filter((other) => other.density === density)));
    }
  }
  const calls = Object.values(NUMPY).map((call) => `lambda: g.${call}.sum()`);
  const program = `import numpy, timeit
g, n = numpy.random.default_rng(1), 10**5
for f in [${calls}]: print(min(timeit.repeat(f, number=2, repeat=5)) * 1e9 / (2 * n))`;
  const numpy = execFileSync(process.env.PYTHON ?? "python3", ["-c", program], { encoding: "utf8" }).split("\n");
  for (const [i, law] of Object.keys(NUMPY).entries()) {
    const rows = (await race(`law=${law}&gen=xoshiro256++&draws=200000`)).filter(({ density }) => ["", "triangular"].includes(density));
    row(`xoshiro256++, ${rows[0].density || law}, ns`, `NumPy (PCG64) ${figure(Number(numpy[i]))}`, ...times(rows));
  }
  const example = built("examples/variates");
  const lines = existsSync(example) ? execFileSync(example, { encoding: "utf8" }).trimEnd().split("\n") : [`${example} is not built`];
  for (const line of lines) row("natively", line);
}
