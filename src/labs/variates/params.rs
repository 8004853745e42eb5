//! The lab's keys. A key declared once for each law goes back to its default when the law changes.

use crate::labs::source::Settings;
use crate::link::field::{Field, among, integer, text};
use Family::*;
use Way::*;
use std::ops::RangeInclusive;

params! {
    pub struct Params {
        view: Tab = choice("variates.view").or(Tab::Sample).tabs(),
        law: Family = choice("variates.law").or(Exponential),
        method: Way = [
            method(&[Inversion, Rejection, BoxMuller, Convolution]).when(Params::law, [Normal]),
            method(&[Inversion, Rejection, Convolution]).when(Params::law, [Gamma, ChiSquare]),
            method(&[Inversion, Rejection, HitOrMiss]).when(Params::law, [Beta]),
            method(&[Inversion, Composition]).when(Params::law, [Mixture]),
            method(&[Inversion, HitOrMiss, Geometric]).when(Params::law, [Piecewise]),
            method(&SEARCHES).when(Params::law, [Poisson, Table]),
            method(&[Inversion, Linear, Binary, Alias, Convolution]).when(Params::law, [Binomial]),
            method(&[Inversion]),
        ],
        rate: f64 = real("variates.rate", SCALES).or(1).when(Params::law, [Exponential]),
        shape: f64 = [
            real("variates.shape", 0.02..=1000.0).or(2).when(Params::law, [Weibull]),
            real("variates.shape", SHAPES).or(3).when(Params::law, [Gamma]),
        ],
        mu: f64 = real("variates.mu", -1e9..=1e9).or(0).when(Params::law, [Normal, Cauchy]),
        sigma: f64 = real("variates.sigma", SCALES).or(1).when(Params::law, [Normal]),
        scale: f64 = real("variates.scale", SCALES).or(1).when(Params::law, [Weibull, Gamma, Cauchy]),
        df: f64 = real("variates.df", 0.002..=1e9).or(4).when(Params::law, [ChiSquare]),
        alpha: f64 = real("variates.alpha", SHAPES).or(2).when(Params::law, [Beta]),
        beta: f64 = real("variates.beta", SHAPES).or(5).when(Params::law, [Beta]),
        lambda: f64 = real("variates.lambda", SHAPES).or(4).when(Params::law, [Poisson]),
        trials: u32 = integer("variates.trials", "1", "10^9").or(20).when(Params::law, [Binomial]),
        p: f64 = real("variates.p", 0.0..=1.0).or(0.3).when(Params::law, [Binomial]),
        weights: Vec<f64> = [
            reals("variates.weights", 1000).or("1,4,2,7,1,3").when(Params::law, [Table]),
            reals("variates.weights", 20).or("5; 3; 2").when(Params::law, [Mixture]),
        ],
        values: Vec<f64> = reals("variates.values", 1000).when(Params::law, [Table]),
        means: Vec<f64> = reals("variates.means", 20).or("-2; 1; 4").when(Params::law, [Mixture]),
        sigmas: Vec<f64> = reals("variates.sigmas", 20).or("1; 0.5; 1.2").when(Params::law, [Mixture]),
        density: Density = choice("variates.density").or(Density::Rugged).when(Params::law, [Piecewise]),
        knots: String = [Density::Uniform, Density::Triangular, Density::Flat, Density::Rugged].map(knots),
        terms: u32 = [
            terms().when(Params::method, [Convolution]),
            terms().when(Params::view, [Tab::Race]).folded(),
        ],
        n: usize = integer("variates.n", "1", "10^8").or(10000).when(Params::view, [Tab::Sample]),
        draws: usize = [draws("10^6").when(Params::law, [Piecewise]), draws("10^5")],
        runs: usize = integer("variates.runs", "2", "10^4").or(10).when(Params::view, [Tab::Race]),
        upto: Option<usize> =
            integer("variates.upto", "1", "10^4").when(Params::view, [Tab::Sample]).folded().view_only(),
        u: Option<f64> = real("variates.u", 0.0..=1.0).when(Params::method, SEARCHES).folded().view_only(),
        generator: Settings = group(),
    }
}

const SCALES: RangeInclusive<f64> = 1e-9..=1e9;
const SHAPES: RangeInclusive<f64> = 1e-3..=1e9;
/// The methods that read one uniform.
pub const SEARCHES: [Way; 4] = [Inversion, Linear, Binary, Alias];

fn method(ways: &[Way]) -> Field<Way> {
    among("variates.method", ways).or(Inversion).when(Params::view, [Tab::Sample])
}

fn knots(density: Density) -> Field<String> {
    text("variates.knots", 50_000).or(density.knots()).when(Params::density, [density])
}

fn terms() -> Field<u32> {
    integer("variates.terms", "1", "100").or(12).when(Params::law, [Normal])
}

fn draws(default: &str) -> Field<usize> {
    integer("variates.draws", "100", "10^7").or(default).when(Params::view, [Tab::Race])
}

choices! {
    pub enum Tab { Sample = "sample", Race = "race" }
}

choices! {
    /// A law, less its parameters.
    pub enum Family {
        Exponential = "exponential",
        Weibull = "weibull",
        Normal = "normal",
        Cauchy = "cauchy",
        Gamma = "gamma",
        ChiSquare = "chisquare",
        Beta = "beta",
        Mixture = "mixture",
        Piecewise = "piecewise",
        Poisson = "poisson",
        Binomial = "binomial",
        Table = "table",
    }
}

choices! {
    /// A method, in the order of the race.
    pub enum Way {
        HitOrMiss = "hitmiss",
        Geometric = "geometric",
        Inversion = "inversion",
        Linear = "linear",
        Binary = "binary",
        Alias = "alias",
        Rejection = "rejection",
        BoxMuller = "boxmuller",
        Composition = "composition",
        Convolution = "convolution",
    }
}

choices! {
    /// Four densities whose area ratios r run from 1 down to about 1/4.
    pub enum Density { Uniform = "uniform", Triangular = "triangular", Flat = "flat", Rugged = "rugged" }
}

impl Density {
    pub fn knots(self) -> &'static str {
        match self {
            Density::Uniform => "5,1; 15,1",
            Density::Triangular => "2,0; 5,1; 18.5,0",
            Density::Flat => "2,8; 5,10; 9,8; 12,9; 16,9.5; 20,7",
            Density::Rugged => "2,1; 3,6; 4,0.5; 7,2; 9,0; 10,10; 11,1; 14,3; 16,0.5; 18,5; 20,0",
        }
    }
}
