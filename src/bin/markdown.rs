//! The Markdown parser, as a module of its own: it is large, and no first screen needs it.

use pulldown_cmark::{Options, Parser};
use wasm_bindgen::prelude::wasm_bindgen;

/// The events of a text with their ranges, for `src/host/markdown.rs` to decode.
#[wasm_bindgen]
pub fn events(source: &str, options: u32) -> Vec<u8> {
    let events: Vec<_> = Parser::new_ext(source, Options::from_bits_truncate(options)).into_offset_iter().collect();
    postcard::to_allocvec(&events).expect("an event has no flattened field")
}

fn main() {}
