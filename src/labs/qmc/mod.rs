//! `lab=qmc`.

use super::Lab;

pub static LAB: Lab = Lab { id: "qmc", ..Lab::PLAIN };
