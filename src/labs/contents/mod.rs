//! `lab=contents`.

use super::Lab;

pub static LAB: Lab = Lab { id: "contents", ..Lab::PLAIN };
