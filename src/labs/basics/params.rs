//! The lab's keys.

use num_bigint::BigInt;

params! {
    pub struct Params {
        view: Tab = choice("basics.view").or(Tab::States).tabs(),
        m: usize = integer("basics.m", "2", "64").or(28).when(Params::view, MACHINE),
        f: Transition = choice("basics.f").or(Transition::Linear).when(Params::view, MACHINE),
        a: BigInt = residue("gen.a", Params::m).or(10).when(Params::view, MACHINE),
        c: BigInt = residue("gen.c", Params::m).or(1).when(Params::view, MACHINE),
        g: Output = choice("basics.g").or(Output::Fraction).when(Params::view, MACHINE),
        seed: BigInt = residue("basics.seed", Params::m).or(0).when(Params::view, MACHINE),
        n: usize = integer("basics.n", "0", "200").or(0).when(Params::view, [Tab::States]).in_panel().view_only(),
        t: usize = integer("basics.t", "1", "8").or(2).when(Params::view, [Tab::Wheel]).in_panel(),
        spin: f64 = real("basics.spin", 0.0..=4.0).or(0).when(Params::view, [Tab::Wheel]).in_panel().view_only(),
        p: f64 = real("basics.p", 0.0..=1.0).or(0.8).when(Params::view, [Tab::Physical]),
        bits: u32 = integer("basics.bits", "1", "32").or(8).when(Params::view, [Tab::Physical]),
        repeat: f64 = real("basics.repeat", 0.0..=1.0).or(0).when(Params::view, [Tab::Physical]),
        secret: u32 = integer("basics.secret", "1", "999").or(1).when(Params::view, [Tab::Needs]),
        guess_a: u32 = integer("basics.guess_a", "0", "100").or(2).when(Params::view, [Tab::Needs]),
        guess_c: u32 = integer("basics.guess_c", "0", "100").or(0).when(Params::view, [Tab::Needs]),
    }
}

/// The views that show the small generator.
const MACHINE: [Tab; 2] = [Tab::States, Tab::Wheel];

choices! {
    pub enum Tab { States = "states", Wheel = "wheel", Physical = "physical", Needs = "needs" }
}

choices! {
    pub enum Transition { Linear = "linear", Square = "square" }
}

choices! {
    /// The state over m, its highest bit or its lowest.
    pub enum Output { Fraction = "fraction", High = "high", Low = "low" }
}
