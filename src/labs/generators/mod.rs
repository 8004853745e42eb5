//! `lab=generators`.

use super::Lab;

pub static LAB: Lab = Lab { id: "generators", ..Lab::PLAIN };
