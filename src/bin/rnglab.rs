//! The `rnglab` command.

fn main() {}
