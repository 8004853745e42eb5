//! `lab=tests`.

use super::Lab;

pub static LAB: Lab = Lab { id: "tests", ..Lab::PLAIN };
