//! The lab's keys.

use crate::labs::source::Settings;
use crate::link::field::Field;
use num_bigint::BigInt;

params! {
    pub struct Params {
        generator: Settings = group(),
        view: Tab = choice("lattice.view").or(Tab::Planes).tabs(),
        t: usize = integer("lattice.t", "2", "24").or(8).when(Params::view, [Tab::Planes, Tab::Map]).in_panel(),
        set: Set = choice("lattice.set").or(Set::All).when(Params::view, [Tab::Planes, Tab::Map]).in_panel(),
        indices: Vec<BigInt> = integers("lattice.indices", 24).when(Params::view, [Tab::Planes]).in_panel(),
        n: usize = of_cube(integer("lattice.n", "1", "10^6").or(100_000)),
        yaw: f64 = of_cube(real("lattice.yaw", -540.0..=540.0).or(USUAL_YAW)),
        pitch: f64 = of_cube(real("lattice.pitch", -90.0..=90.0).or(USUAL_PITCH)),
        zoom: f64 = of_cube(real("lattice.zoom", 1.0..=MAX_ZOOM).or(1)),
        among: Among = choice("lattice.among").or(Among::All).when(Params::view, [Tab::Map]).in_panel(),
        tries: Option<u64> = integer("lattice.tries", "1", "2^32").when(Params::view, [Tab::Map]).doubling().folded(),
        bits: usize = integer("lattice.bits", "1", "64").or(16).when(Params::view, [Tab::Bits]).folded().view_only(),
        method: Way = choice("lattice.method").or(Way::Factoring).when(Params::view, [Tab::Product]).in_panel(),
        upto: Option<usize> =
            integer("lattice.upto", "1", "999").when(Params::view, [Tab::Product]).folded().view_only(),
    }
}

pub const MAX_ZOOM: f64 = 32.0;
pub const USUAL_YAW: f64 = 30.0;
pub const USUAL_PITCH: f64 = 20.0;

fn of_cube<T>(field: Field<T>) -> Field<T> {
    field.when(Params::view, [Tab::Planes]).folded().view_only()
}

choices! {
    pub enum Tab { Planes = "planes", Map = "map", Period = "period", Bits = "bits", Product = "product" }
}

choices! {
    /// The lattice of every seed, or that of one cycle, whose modulus is m/4.
    pub enum Set { All = "all", Cycle = "cycle" }
}

choices! {
    /// The multipliers that a search tries: any, or those of full period.
    pub enum Among { All = "all", Full = "full" }
}

choices! {
    /// A way to compute a x mod m.
    pub enum Way { Factoring = "factoring", Float = "float", Shifts = "shifts", Equal = "equal" }
}
