//! `lab=lattice`.

use super::Lab;

pub static LAB: Lab = Lab { id: "lattice", ..Lab::PLAIN };
