//! The lab's keys. A key declared once for each law goes back to its default when the law changes.

use super::knots::PRESETS;
use crate::link::{Kind, Param};

const LAWS: &str = "exponential weibull normal cauchy gamma chisquare beta mixture piecewise poisson binomial table";
const SCALE: Kind = Kind::Real(1e-9, 1e9);
const SHAPE: Kind = Kind::Real(1e-3, 1e9);

const fn method(when: &'static str, ids: &'static str) -> Param {
    Param::new("method", "variates.method", Kind::Choice(ids), "inversion").when(when)
}

const fn knots(when: &'static str, preset: usize) -> Param {
    Param::new("knots", "variates.knots", Kind::Text(50_000), PRESETS[preset].1).when(when)
}

pub const PARAMS: &[Param] = &[
    Param::new("view", "variates.view", Kind::Choice("sample race"), "sample").tabs(),
    Param::new("law", "variates.law", Kind::Choice(LAWS), "exponential"),
    method("view=sample law=normal", "inversion rejection boxmuller convolution"),
    method("view=sample law=gamma,chisquare", "inversion rejection convolution"),
    method("view=sample law=beta", "inversion rejection hitmiss"),
    method("view=sample law=mixture", "inversion composition"),
    method("view=sample law=piecewise", "inversion hitmiss geometric"),
    method("view=sample law=poisson,table", "inversion linear binary alias"),
    method("view=sample law=binomial", "inversion linear binary alias convolution"),
    method("view=sample", "inversion"),
    Param::new("rate", "variates.rate", SCALE, "1").when("law=exponential"),
    Param::new("shape", "variates.shape", Kind::Real(0.02, 1000.0), "2").when("law=weibull"),
    Param::new("shape", "variates.shape", SHAPE, "3").when("law=gamma"),
    Param::new("mu", "variates.mu", Kind::Real(-1e9, 1e9), "0").when("law=normal,cauchy"),
    Param::new("sigma", "variates.sigma", SCALE, "1").when("law=normal"),
    Param::new("scale", "variates.scale", SCALE, "1").when("law=weibull,gamma,cauchy"),
    Param::new("df", "variates.df", Kind::Real(0.002, 1e9), "4").when("law=chisquare"),
    Param::new("alpha", "variates.alpha", SHAPE, "2").when("law=beta"),
    Param::new("beta", "variates.beta", SHAPE, "5").when("law=beta"),
    Param::new("lambda", "variates.lambda", SHAPE, "4").when("law=poisson"),
    Param::new("trials", "variates.trials", Kind::Integer("1", "10^9"), "20").when("law=binomial"),
    Param::new("p", "variates.p", Kind::Real(0.0, 1.0), "0.3").when("law=binomial"),
    Param::new("weights", "variates.weights", Kind::Reals(1000), "1,4,2,7,1,3").when("law=table"),
    Param::new("values", "variates.values", Kind::Reals(1000), "").when("law=table"),
    Param::new("weights", "variates.weights", Kind::Reals(20), "5; 3; 2").when("law=mixture"),
    Param::new("means", "variates.means", Kind::Reals(20), "-2; 1; 4").when("law=mixture"),
    Param::new("sigmas", "variates.sigmas", Kind::Reals(20), "1; 0.5; 1.2").when("law=mixture"),
    Param::new("density", "variates.density", Kind::Choice("uniform triangular flat rugged"), "rugged")
        .when("law=piecewise"),
    knots("density=uniform", 0),
    knots("density=triangular", 1),
    knots("density=flat", 2),
    knots("density=rugged", 3),
    Param::new("terms", "variates.terms", Kind::Integer("1", "100"), "12").when("law=normal method=convolution"),
    Param::new("terms", "variates.terms", Kind::Integer("1", "100"), "12").when("law=normal view=race").folded(),
    Param::new("n", "variates.n", Kind::Integer("1", "10^8"), "10000").when("view=sample"),
    Param::new("draws", "variates.draws", Kind::Integer("100", "10^7"), "10^6").when("view=race law=piecewise"),
    Param::new("draws", "variates.draws", Kind::Integer("100", "10^7"), "10^5").when("view=race"),
    Param::new("runs", "variates.runs", Kind::Integer("2", "10^4"), "10").when("view=race"),
    Param::new("upto", "variates.upto", Kind::Integer("1", "10^4"), "").when("view=sample").folded().view_only(),
    Param::new("u", "variates.u", Kind::Real(0.0, 1.0), "")
        .when("method=inversion,linear,binary,alias")
        .folded()
        .view_only(),
];
