//! The lab's keys. A key declared once for each family is forgotten when the family changes.

use crate::link::field::{Field, integer, line, menu};
use crate::link::{Form, Item, Read};
use crate::qmc::Randomization;
use num_bigint::BigInt;

params! {
    pub struct Params {
        view: Tab = choice("qmc.view").or(Tab::Compare).tabs(),
        integrand: Function = choice("qmc.integrand").or(Function::Smooth).when(Params::view, [Tab::Integration]),
        points: Points = choice("qmc.points").or(Points::Sobol),
        base: Option<Base> = [
            base().or(2).optional().when(Params::points, [Points::Net, Points::Niederreiter]),
            base().when(Params::points, [Points::Faure]),
        ],
        dim: Option<usize> = integer("qmc.dim", "1", "64"),
        n: Option<usize> = [
            size().or(1021).optional().when(Params::points, [Points::Korobov]),
            size().or(1024).optional().when(Params::points, [Points::Lattice]).doubling(),
            size().doubling(),
        ],
        a: Option<BigInt> = residue("qmc.a", Params::n).when(Params::points, [Points::Korobov]),
        vector: Vec<BigInt> = integers("qmc.vector", 64).when(Params::points, [Points::Lattice]),
        randomize: Option<Randomization> = choice("qmc.randomize"),
        m: usize = integer("qmc.m", "2", "1000").or(32).when(Params::view, [Tab::Integration]),
        strike: f64 = real("qmc.strike", 0.0..=300.0).or(100).when(Params::integrand, [Function::Asian]).folded(),
        volatility: f64 = real("qmc.volatility", 0.0..=2.0).or(0.2).when(Params::integrand, [Function::Asian]).folded(),
        x: usize = integer("qmc.x", "1", "64").or(1).unless(Params::view, [Tab::Integration]).in_panel(),
        y: usize = integer("qmc.y", "1", "64").or(2).unless(Params::view, [Tab::Integration]).in_panel(),
        q1: Option<u32> = integer("qmc.q1", "0", "20").when(Params::view, [Tab::Boxes]).in_panel(),
        q2: Option<u32> = integer("qmc.q2", "0", "20").when(Params::view, [Tab::Boxes]).in_panel(),
        seed: u64 = integer("qmc.seed", "1", "10^9").or(1).folded(),
        shift: Vec<f64> =
            reals("qmc.shift", 64).unless(Params::view, [Tab::Integration]).when(Params::randomize, SHIFTS).folded(),
        progress: f64 = real("qmc.progress", 0.0..=1.0).or(1).unless(Params::view, [Tab::Integration]).folded(),
        matrices: String = [Points::Sobol, Points::Net, Points::Faure, Points::Niederreiter].map(matrices),
        time: bool = flag("qmc.time").when(Params::view, [Tab::Compare]).folded(),
    }
}

/// The randomisations that add one vector to every point.
pub const SHIFTS: [Randomization; 3] = [Randomization::Shift, Randomization::Baker, Randomization::Digital];

fn size() -> Field<Option<usize>> {
    integer("qmc.n", "1", "2^20")
}

fn matrices(family: Points) -> Field<String> {
    line("qmc.matrices", 100_000).when(Params::points, [family]).folded()
}

/// The primes up to the one that Faure's sequence needs in 64 dimensions.
fn base() -> Field<Option<Base>> {
    let primes = "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67".split(' ');
    menu("qmc.base", primes.map(|prime| Item::named(prime, prime)).collect())
}

#[derive(Clone, Copy)]
pub struct Base(pub u32);

impl Read for Base {
    fn read(form: &Form, key: &str) -> Base {
        Base(form.text(key).parse().unwrap_or(2))
    }
}

choices! {
    pub enum Tab {
        Compare = "compare",
        Construction = "construction",
        Boxes = "boxes",
        Projections = "projections",
        Integration = "integration",
    }
}

choices! {
    pub enum Function {
        Smooth = "smooth",
        Periodic = "periodic",
        Discontinuous = "discontinuous",
        High = "high",
        Asian = "asian",
    }
}

choices! {
    pub enum Points {
        Sobol = "sobol",
        Net = "net",
        Faure = "faure",
        Niederreiter = "niederreiter",
        Halton = "halton",
        Lattice = "lattice",
        Korobov = "korobov",
    }
}

choices!(impl Randomization {
    None = "none",
    Shift = "shift",
    Baker = "baker",
    Digital = "digital",
    Linear = "linear",
    Nested = "nested",
});
