//! `lab=basics`.

use super::Lab;

pub static LAB: Lab = Lab { id: "basics", ..Lab::PLAIN };
