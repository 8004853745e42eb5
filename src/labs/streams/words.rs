//! What the views say of jumps and states.

use crate::error::Error;
use crate::json;
use crate::labs::source::{Settings, Source};
use crate::text::Text;
use crate::text::format::{self, excerpt};
use num_bigint::BigUint;

/// Why a generator refused a jump that `key` asked for.
pub fn refusal(source: &Source, key: &str) -> Error {
    let limit = source.generator.skip_limit().to_string();
    if source.generator.fork().jump(&1u8.into()) {
        Error::new(key, t!("gen.skip_jumped", name = source.name, limit))
    } else {
        Error::new(Settings::id, t!("streams.cannot_jump", name = source.name, limit))
    }
}

/// A number of any size in a few characters: exactly if it can be, otherwise as a power of two that is close.
pub fn brief(n: &BigUint) -> Text {
    format::brief(n, 40)
}

/// A state for a report: numbers, unless its generator has words past 2^53.
pub fn state_of(source: &Source, words: &[BigUint]) -> Vec<json::Integer> {
    let as_text = crate::streams::word_bits(&source.structure) > 53;
    words.iter().map(|word| json::Integer { value: word.clone(), as_text }).collect()
}

/// The beginning of such a state as it would be typed for a seed, in lines that fit the side panel.
pub fn state_text(words: &[impl ToString]) -> String {
    let (mut text, mut line) = (String::new(), 0);
    for (i, word) in words.iter().take(9).enumerate() {
        let word = if i < 8 { excerpt(&word.to_string()) } else { "…".into() };
        line += word.len() + 2;
        if i > 0 {
            text += if line > 40 { ",\n" } else { ", " };
            line = if line > 40 { word.len() + 2 } else { line };
        }
        text += &word;
    }
    text
}
