"""Writes variates.json: each law's quantiles, and its mean and variance. Run from this folder, with SciPy."""
import json
import scipy
from scipy import stats

LEVELS = [1e-20, 2**-32, 0.013, 0.3, 0.5001, 0.9, 1 - 2**-32]
LAWS = [
    ("exponential", [0.25], stats.expon(scale=4)),
    ("weibull", [0.3, 2], stats.weibull_min(0.3, scale=2)),
    ("weibull", [40, 0.5], stats.weibull_min(40, scale=0.5)),
    ("normal", [-3, 2], stats.norm(-3, 2)),
    ("cauchy", [0, 3], stats.cauchy(0, 3)),
    ("gamma", [0.1, 5], stats.gamma(0.1, scale=5)),
    ("gamma", [3.5, 2], stats.chi2(7)),
    ("gamma", [20000, 1], stats.gamma(20000)),
    ("beta", [0.2, 4], stats.beta(0.2, 4)),
    ("beta", [800, 1.5], stats.beta(800, 1.5)),
    ("triangular", [2, 5, 18.5], stats.triang(3 / 16.5, 2, 16.5)),
    ("poisson", [0.01], stats.poisson(0.01)),
    ("poisson", [4], stats.poisson(4)),
    ("poisson", [123456.7], stats.poisson(123456.7)),
    ("binomial", [20, 0.3], stats.binom(20, 0.3)),
    ("binomial", [10**6, 0.999], stats.binom(10**6, 0.999)),
]
rows = [json.dumps([name, parameters, list(law.ppf(LEVELS)), [] if name == "cauchy" else [law.mean(), law.var()]]) for name, parameters, law in LAWS]
with open("variates.json", "w") as out:
    out.write(f'{{"source": "variates.py, with SciPy {scipy.__version__}", "levels": {LEVELS}, "laws": [\n' + ",\n".join(rows) + "]}\n")
