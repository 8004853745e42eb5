//! `lab=equidistribution`.

use super::Lab;

pub static LAB: Lab = Lab { id: "equidistribution", ..Lab::PLAIN };
