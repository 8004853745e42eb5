//! The Markdown parser. In a browser it is a second module, `src/bin/markdown.rs`, which comes with the first lesson.

use pulldown_cmark::{Event, Options};
use std::ops::Range;

/// Gives `take` each event of a text, with the bytes that it spans.
#[cfg(all(feature = "web", target_arch = "wasm32"))]
pub fn read(source: &str, options: Options, mut take: impl FnMut(Event, Range<usize>)) {
    #[wasm_bindgen::prelude::wasm_bindgen(js_namespace = rngLabHost)]
    extern "C" {
        /// Nothing until a page of Markdown has been fetched.
        fn markdown(source: &str, options: u32) -> Option<Vec<u8>>;
    }
    let Some(bytes) = markdown(source, options.bits()) else { return };
    let events: Vec<(Event, Range<usize>)> = postcard::from_bytes(&bytes).expect("both modules are of one build");
    events.into_iter().for_each(|(event, range)| take(event, range));
}

/// Gives `take` each event of a text, with the bytes that it spans.
#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
pub fn read(source: &str, options: Options, mut take: impl FnMut(Event, Range<usize>)) {
    pulldown_cmark::Parser::new_ext(source, options).into_offset_iter().for_each(|(event, range)| take(event, range));
}
