//! `lab=variates`.

use super::Lab;

pub static LAB: Lab = Lab { id: "variates", ..Lab::PLAIN };
