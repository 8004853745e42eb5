//! `lab=streams`.

use super::Lab;

pub static LAB: Lab = Lab { id: "streams", ..Lab::PLAIN };
