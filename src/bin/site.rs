//! The site's entry point, in the page and in its workers.

fn main() {}
