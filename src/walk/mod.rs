//! Tests that walk the registry, so that a new lab is held to them with no work of its own.

mod labs;
mod manual;
