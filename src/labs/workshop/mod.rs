//! `lab=workshop`.

use super::Lab;

pub static LAB: Lab = Lab { id: "workshop", ..Lab::PLAIN };
