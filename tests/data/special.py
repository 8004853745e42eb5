"""Writes special.json: tails and quantiles to 17 digits. Run from this folder, with SciPy and mpmath."""
import json
import mpmath as mp
import scipy
from scipy import special, stats

mp.mp.dps = 40


def tails(shapes, x):
    """Both tails of a gamma or beta law, and its density, by quadrature in ln x or logit x."""
    a, b, x = mp.mpf(shapes[0]), mp.mpf(shapes[-1]), mp.mpf(x)
    if len(shapes) == 1:
        start, scale, slope, bend = mp.log(x), x, a - x, x
        ln_f = lambda t: a * t - mp.exp(t) - mp.loggamma(a)
    else:
        start, scale, slope, bend = mp.log(x / (1 - x)), x * (1 - x), a - (a + b) * x, (a + b) * x * (1 - x)
        ln_beta = mp.log(mp.beta(a, b))
        ln_f = lambda t: a * t - (a + b) * mp.log1p(mp.exp(t)) - ln_beta
    side, top = -1 if slope > 0 else 1, ln_f(start)
    cuts = [0, min(1, 1 / (abs(slope) + mp.sqrt(bend)))]
    while ln_f(start + side * cuts[-1]) > top - 60:
        cuts.append(2 * cuts[-1])
    near = mp.exp(top) * mp.quad(lambda z: mp.exp(ln_f(start + side * z) - top), cuts, method="gauss-legendre", maxdegree=4)
    return *((near, 1 - near) if side < 0 else (1 - near, near)), mp.exp(top) / scale


LEVELS = [1e-300, 2**-54, 0.01, 0.6, 1 - 2**-53]
table = {name: [] for name in "gamma beta normal student poisson binomial kolmogorov smirnov".split()}
for shapes in [[a] for a in (0.01, 0.5, 2.5, 15.1, 999, 1001, 1e9)] + [
    [0.01, 3], [0.5, 0.5], [2, 5], [0.5, 1e9], [300, 20], [1001, 5000], [1e7, 1e9]
]:
    for p in LEVELS:
        x = (special.gammaincinv if len(shapes) == 1 else special.betaincinv)(*shapes, p)
        if x > 1e-300 and (len(shapes) == 1 or x < 1):
            for _ in range(4):  # Newton's method mends SciPy's last digits
                left, right, density = tails(shapes, x)
                x = float(x - (mp.log(left / p) * left if p < 0.5 else -mp.log(right / (1 - p)) * right) / density)
            table["gamma" if len(shapes) == 1 else "beta"].append([*shapes, p, x, *map(float, tails(shapes, x)[:2])])
for p in LEVELS + [1e-9, 0.1, 0.4999]:
    table["normal"].append([p, special.ndtri(p)])
table["student"] = [[df, p, stats.t.ppf(p, df)] for df in (1, 2, 9, 1e6) for p in (1e-12, 0.4, 0.975)]
for name, law, cases in [
    ("poisson", stats.poisson, [(0.5, 0), (2, 170), (128, 75), (1e4, 10300)]),
    ("binomial", stats.binom, [(10, 0.3, 0), (10, 0.3, 10), (1000, 0.5, 100), (10**6, 0.001, 1100)]),
]:
    table[name] = [[*a, x, law.cdf(x, *a), law.sf(x - 1, *a), law.logpmf(x, *a)] for *a, x in cases]
for n, d in [(1, 0.7), (3, 0.2), (8, 0.3), (30, 0.6), (100, 0.03), (140, 0.15)]:
    table["kolmogorov"].append([n, d, stats.kstwo.cdf(d, n), stats.kstwo.sf(d, n)])
table["smirnov"] = [[n, d, special.smirnov(n, d)] for n, d in [(5, 0.1), (20, 0.9), (10**4, 0.002), (10**5, 0.03)]]

source = f"special.py, with SciPy {scipy.__version__} and mpmath {mp.__version__}"
lists = [f'"{name}": [\n' + ",\n".join(map(json.dumps, rows)) + "]" for name, rows in table.items()]
with open("special.json", "w") as out:
    out.write(f'{{"source": "{source}",\n' + ",\n".join(lists) + "}\n")
